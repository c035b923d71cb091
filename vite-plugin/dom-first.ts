import type { Plugin } from "vite";
import type { TestProject } from "vitest/node";
import { PACKAGE } from "../compiler/precheck.ts";
import { LEAVE_CLIENT_KEY, REMOVE_DOM_KEY } from "../runtime/shared/global-keys.ts";
import { runsThroughVite } from "./vitest-internals.ts";

/** Vitest takes a set-up file for a path, so this looks like one. */
const SET_UP_FILE = "/@vitest-facts/dom-first.js";

/** With this query, a test file is compiled to no more than a function that readies its DOM. */
export const DOM_QUERY = "?vitest-facts-dom";

/**
 * A file that fails to load, or whose tests are all skipped, runs no hook that removes its DOM.
 * A look at the text, which in UTF-16 has NULs between, spares most files the import.
 */
const SET_UP = `import { readFileSync } from "node:fs";
import { expect } from "vitest";
globalThis[Symbol.for("${REMOVE_DOM_KEY}")]?.();
const { testPath } = expect.getState();
if (typeof document === "undefined") {
  const isScript = /\\.[cm]?[jt]sx?$/.test(testPath);
  const text = isScript ? readFileSync(testPath, "latin1").replaceAll("\\0", "") : "";
  const openDom = /Fact|${PACKAGE}/.test(text)
    ? (await import(/* @vite-ignore */ testPath + "${DOM_QUERY}")).default
    : undefined;
  await (openDom ?? globalThis[Symbol.for("${LEAVE_CLIENT_KEY}")])?.();
}`;

/** Whether a file needs a DOM beyond doubt, which spares compiling it a second time to find out. */
export function plainlyNeedsDom(code: string): boolean {
  return code.includes(PACKAGE) && /^\s*<Facts?\s/m.test(code);
}

/** What a test file with `DOM_QUERY` is compiled to. */
export function domModule(needsDom: boolean): string {
  return needsDom
    ? `export { openDom as default } from "${PACKAGE}/runtime";`
    : "export default undefined;";
}

/**
 * Makes the `node` environment a DOM environment for a fact file, before that file and the project's
 * set-up files load. They are then compiled as client code, and the libraries that they import find
 * a DOM. Where test files share a worker, it also gives the next plain file its Node back.
 */
export function domFirst(): Plugin {
  return {
    name: "vitest-facts:dom-first",
    apply: "serve",
    enforce: "pre",
    configureVitest({ project: { config } }: { project: TestProject }) {
      const { browser, environment, setupFiles } = config;
      if (environment !== "node" || browser.enabled || !runsThroughVite(config)) return;
      if (!setupFiles.includes(SET_UP_FILE)) config.setupFiles = [SET_UP_FILE, ...setupFiles];
    },
    resolveId: (id) => (id === SET_UP_FILE ? id : undefined),
    load: (id) => (id === SET_UP_FILE ? SET_UP : undefined),
  };
}
