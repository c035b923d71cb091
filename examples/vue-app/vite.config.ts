import vue from "@vitejs/plugin-vue";
import vueJsx from "@vitejs/plugin-vue-jsx";
import { defineConfig } from "vite";
import { facts } from "vitest-facts/vite";

// The JSX plugin is for the fact files. The app itself is written in .vue files.
export default defineConfig({ plugins: [vue(), vueJsx(), facts()] });
