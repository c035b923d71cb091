import type { Plugin } from "vite";
import { FRAMEWORKS, TRAITS, type Framework } from "../compiler/framework.ts";
import { PACKAGE } from "../compiler/precheck.ts";

/** Most Vue projects have no JSX yet, and Vite's errors would speak of React or of bad syntax. */
export function requireJsxPlugin(): Plugin {
  let missing: Framework[] = [];
  return {
    name: "vitest-facts:require-jsx-plugin",
    apply: "serve",
    enforce: "post",
    configResolved({ plugins }) {
      missing = FRAMEWORKS.filter((framework) => {
        const { plugin, missingPlugin } = TRAITS[framework];
        return missingPlugin && !plugins.some(({ name }) => plugin?.test(name));
      });
    },
    transform(code, id) {
      if (!/\.[jt]sx$/.test(id)) return;
      const needed = missing.find((framework) =>
        code.includes(`import("${PACKAGE}/runtime/${framework}")`),
      );
      if (!needed) return;
      const message = `Nothing compiles the JSX in this file. Add ${TRAITS[needed].missingPlugin} to the plugins of your Vite or Vitest config.`;
      // Vite may have compiled it by itself: for the framework, for React, or not at all.
      if (/["']react\/jsx-|React\.createElement/.test(code)) this.error(message);
      try {
        this.parse(code);
      } catch {
        this.error(message);
      }
    },
  };
}
