import { defineConfig } from "vitest/config";

/** Real projects that install the packed package. They need the npm registry, and take minutes. */
export default defineConfig({
  test: {
    include: ["test/consumers/*.test.ts"],
    globalSetup: "test/consumers/support/pack.ts",
    // Test files take turns with one install.
    fileParallelism: false,
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
