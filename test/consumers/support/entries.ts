import { expect } from "vitest";
import { filesIn } from "./consumer.ts";

/** A React project that uses each entry of the package, for the `files` of a consumer. */
export const USES_ENTRIES = {
  ...filesIn(`${import.meta.dirname}/../fixtures/entries`, "src"),
  "vite.config.ts": `import react from "@vitejs/plugin-react";
import facts from "vitest-facts/vite";
import { defineConfig } from "vitest/config";
export default defineConfig({ plugins: [react(), facts({ timeout: 2000 })], test: { testTimeout: 60000 } });
`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { target: "ES2022", jsx: "react-jsx", strict: true, noEmit: true, types: [] },
    include: ["src", "vite.config.ts"],
  }),
};

export const RESOLUTIONS = {
  bundler: ["--module", "esnext", "--moduleResolution", "bundler"],
  nodenext: ["--module", "nodenext"],
};

/** Checks the project and our declarations. What is wrong in other packages is theirs to mend. */
export async function expectTypesToHold(
  project,
  { typescript = "typescript", resolution = "bundler" } = {},
) {
  const args = [...RESOLUTIONS[resolution], "--skipLibCheck", "false", "--listFiles"];
  const { output } = await project.node([`node_modules/${typescript}/bin/tsc`, ...args]);
  expect(output).toContain("vitest-facts/dist/vite-plugin/index.d.ts");
  const errors = output.split("\n").filter((line) => line.includes("error TS"));
  const ofOthers = /^node_modules\/(?!vitest-facts\/)/;
  expect(errors.filter((line) => !ofOthers.test(line))).toEqual([]);
}

export async function expectEntriesToRun(project) {
  const { status, output, statuses } = await project.run();
  expect(status, output).toBe(0);
  expect(statuses).toEqual({ counts: "passed", "compiles, compares and matches": "passed" });
}
