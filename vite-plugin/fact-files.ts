import { readFile } from "node:fs/promises";
import { createFilter } from "vite";
import type { TestProject } from "vitest/node";
import { mayHoldFacts } from "../compiler/precheck.ts";
import { plainlyNeedsDom } from "./dom-first.ts";
import type { Options } from "./options.ts";
import { readSource } from "./read-source.ts";

const DEFAULT_INCLUDE = "**/*.{test,spec}.{tsx,jsx}";
const DEFAULT_EXCLUDE = "**/node_modules/**";

/** Tells the files that `include` and `exclude` allow to hold facts. */
export function fileFilter(
  { include = DEFAULT_INCLUDE, exclude = DEFAULT_EXCLUDE }: Options,
  root: string,
): (file: string) => boolean {
  return createFilter(include, exclude, { resolve: root });
}

/** Tells whether a test file holds facts, before any worker loads it. */
export type FactFileTest = (file: string) => Promise<boolean>;

export function factFileTest(options: Options, project: TestProject): FactFileTest {
  const isIncluded = fileFilter(options, project.vite.config.root);
  return async (filename) => {
    if (!isIncluded(filename)) return false;
    try {
      const source = await readSource(await readFile(filename, "utf8"), filename);
      if (!mayHoldFacts(source)) return false;
      // Most files are beyond doubt. In the others, `<Fact>` may be the project's own component.
      if (plainlyNeedsDom(source)) return true;
      const { compileModule } = await import("../compiler/compile.ts");
      return compileModule(source, { filename }, { isFactFile: true }) !== null;
    } catch {
      // The worker that loads the file reports what is wrong with it.
      return false;
    }
  };
}
