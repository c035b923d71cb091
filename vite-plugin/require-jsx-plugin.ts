import type { Plugin } from "vite";
import { PACKAGE } from "../compiler/precheck.ts";

const JSX_PLUGINS = [
  {
    framework: "vue",
    name: "vite:vue-jsx",
    fix: 'vueJsx() from "@vitejs/plugin-vue-jsx"',
  },
  {
    framework: "solid",
    name: "solid",
    fix: 'solid() from "vite-plugin-solid"',
  },
];

/** Most Vue projects have no JSX yet, and Vite's errors would speak of React or of bad syntax. */
export function requireJsxPlugin(): Plugin {
  let missing: typeof JSX_PLUGINS = [];
  return {
    name: "vitest-facts:require-jsx-plugin",
    apply: "serve",
    enforce: "post",
    configResolved({ plugins }) {
      missing = JSX_PLUGINS.filter(({ name }) => !plugins.some((plugin) => plugin.name === name));
    },
    transform(code, id) {
      if (!/\.[jt]sx$/.test(id)) return;
      const needed = missing.find(({ framework }) =>
        code.includes(`import("${PACKAGE}/runtime/${framework}")`),
      );
      if (!needed) return;
      const message = `Nothing compiles the JSX in this file. Add ${needed.fix} to the plugins of your Vite or Vitest config.`;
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
