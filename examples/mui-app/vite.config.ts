import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { facts } from "vitest-facts/vite";

export default defineConfig({ plugins: [react(), facts({ record: "outline", warm: true })] });
