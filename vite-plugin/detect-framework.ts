import type { ResolvedConfig } from "vite";
import { findFramework, frameworkOfImportSource, type Framework } from "../compiler/framework.ts";
import { frameworkOfFolder } from "../compiler/cli/project-framework.ts";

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
    findFramework(({ plugin }) => plugin && hasPlugin(plugin)) ??
    frameworkOfImportSource(importSourceOf(config)) ??
    (hasPlugin(/^vite:react/) ? "react" : frameworkOfFolder(config.root))
  );
}

function importSourceOf({ oxc, esbuild }: JsxConfig): string | undefined {
  if (oxc && typeof oxc.jsx === "object" && oxc.jsx.importSource) return oxc.jsx.importSource;
  return esbuild ? esbuild.jsxImportSource : undefined;
}
