import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { ENTRIES } from "./scripts/entries.ts";
import { facts } from "./vite-plugin/index.ts";

/** The tests import the package by its name and get its source. */
const alias = Object.entries(ENTRIES).map(([name, source]) => ({
  find: new RegExp(`^vitest-facts${name.slice(1)}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

function factsIn(name: string, environment: string): TestProjectInlineConfiguration {
  return {
    plugins: [react(), facts()],
    resolve: { alias },
    test: {
      name,
      environment,
      include: ["test/runtime/**/*.test.tsx"],
      setupFiles: "test/support/short-waits.ts",
      testTimeout: 30_000,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias },
        test: {
          name: "unit",
          include: ["test/*.test.ts", "test/{compiler,runtime,vite-plugin}/**/*.test.ts"],
          testTimeout: 30_000,
        },
      },
      factsIn("embedded", "node"),
      factsIn("jsdom", "jsdom"),
      {
        test: {
          name: "e2e",
          include: ["test/e2e/**/*.test.ts"],
          globalSetup: "test/support/build-package.ts",
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
