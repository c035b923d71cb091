import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { ENTRIES } from "./scripts/entries.ts";
import { httpServer } from "./test/doms/support/http-server.ts";
import { hasChromium, launchOptions } from "./test/support/chromium.ts";
import { facts } from "./vite-plugin/index.ts";

/** The tests import the package by its name and get its source. */
const alias = Object.entries(ENTRIES).map(([name, source]) => ({
  find: new RegExp(`^vitest-facts${name.slice(1)}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

function factsIn(name: string, environment: string): TestProjectInlineConfiguration {
  return {
    plugins: [react(), facts({ warm: Boolean(process.env.WARM) })],
    resolve: { alias },
    test: {
      name,
      environment,
      include: ["test/{runtime,doms}/**/*.test.tsx"],
      setupFiles: "test/support/short-waits.ts",
      testTimeout: 30_000,
    },
  };
}

/** Gives the answers that test/doms holds the simulated DOMs to. */
const chromium = (): TestProjectInlineConfiguration => ({
  // The runtime is source code here, which must not be pre-bundled as the package is.
  plugins: [react(), facts().filter(({ name }) => name !== "vitest-facts:browser"), httpServer()],
  resolve: { alias },
  optimizeDeps: {
    entries: ["runtime/generated.ts", "runtime/frameworks/react/index.ts"],
    include: ["vue", "vue/jsx-dev-runtime"],
    exclude: ["happy-dom"],
  },
  define: {
    __VUE_OPTIONS_API__: "true",
    __VUE_PROD_DEVTOOLS__: "false",
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
  },
  test: {
    name: "chromium",
    include: ["test/doms/**/*.test.tsx"],
    testTimeout: 30_000,
    isolate: false,
    fileParallelism: false,
    sequence: { groupOrder: 1 },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: launchOptions() }),
      instances: [{ browser: "chromium" }],
    },
  },
});

export default defineConfig({
  test: {
    // Many tests wait for a timer or another process, so no core need be kept free.
    maxWorkers: "100%",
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
      ...(hasChromium ? [chromium()] : []),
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
