import type { ResolvedConfig } from "vite";
import { frameworkOfImportSource, type Framework } from "../compiler/framework.ts";
import { frameworkOfFolder } from "../compiler/cli/project-framework.ts";

/** Preact's preset comes first: it may be used beside React's plugin, which it then aliases. */
const PLUGINS: [RegExp, Framework][] = [
  [/^(?:vite:preact-jsx|preact:config)$/, "preact"],
  [/^solid$/, "solid"],
  [/^vite:vue-jsx$/, "vue"],
];

/** Where Vite 8 and its predecessors keep `jsxImportSource`. */
interface JsxConfig {
  oxc?: false | { jsx?: string | { importSource?: string } };
  esbuild?: false | { jsxImportSource?: string };
}

/** The framework that the project's JSX is compiled for, from the most direct evidence there is. */
export function detectFramework(config: ResolvedConfig): Framework | undefined {
  const hasPlugin = (pattern: RegExp): boolean =>
    config.plugins.some(({ name }) => pattern.test(name));
  return (
    PLUGINS.find(([pattern]) => hasPlugin(pattern))?.[1] ??
    frameworkOfImportSource(importSourceOf(config)) ??
    (hasPlugin(/^vite:react/) ? "react" : frameworkOfFolder(config.root))
  );
}

function importSourceOf({ oxc, esbuild }: JsxConfig): string | undefined {
  if (oxc && typeof oxc.jsx === "object" && oxc.jsx.importSource) return oxc.jsx.importSource;
  return esbuild ? esbuild.jsxImportSource : undefined;
}
