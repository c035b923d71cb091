import type { Plugin } from "vite";
import type { TestProject } from "vitest/node";
import { PACKAGE } from "../compiler/precheck.ts";
import { REMOVE_DOM_KEY } from "../runtime/shared/global-keys.ts";
import { runsThroughVite, sharesWorkers } from "./vitest-internals.ts";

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
if (typeof document === "undefined" && /\\.[cm]?[jt]sx?$/.test(testPath)) {
  const text = readFileSync(testPath, "latin1").replaceAll("\\0", "");
  if (/Fact|${PACKAGE}/.test(text)) {
    await (await import(/* @vite-ignore */ testPath + "${DOM_QUERY}")).default();
  }
}`;

/** What a test file with `DOM_QUERY` is compiled to. */
export function domModule(needsDom: boolean): string {
  return needsDom
    ? `export { openDom as default } from "${PACKAGE}/runtime";`
    : "export default () => {};";
}

/**
 * Gives a fact file its embedded DOM before the project's set-up files run. The libraries that they
 * import look for a DOM only once, and the globals that they mock must not be replaced afterwards.
 * Where test files share a worker, it also keeps that DOM from the next file.
 */
export function domFirst(): Plugin {
  return {
    name: "vitest-facts:dom-first",
    apply: "serve",
    enforce: "pre",
    configureVitest({ project: { config } }: { project: TestProject }) {
      const { browser, environment, setupFiles } = config;
      if (environment !== "node" || browser.enabled || !runsThroughVite(config)) return;
      if (setupFiles.includes(SET_UP_FILE)) return;
      if (setupFiles.length > 0 || sharesWorkers(config)) {
        config.setupFiles = [SET_UP_FILE, ...setupFiles];
      }
    },
    resolveId: (id) => (id === SET_UP_FILE ? id : undefined),
    load: (id) => (id === SET_UP_FILE ? SET_UP : undefined),
  };
}
