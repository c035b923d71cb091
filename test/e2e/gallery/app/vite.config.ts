import tailwind from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { facts } from "vitest-facts/vite";

export default {
  plugins: [
    react(),
    tailwind(),
    facts({ warm: true, timeout: 100, ignore: { classes: ["theme"] } }),
  ],
  css: { modules: { localsConvention: "camelCase" } },
  test: { setupFiles: "src/set-up.ts", testTimeout: 60_000 },
};
