import type { Plugin } from "rolldown";

/** Leaves it to the package's `imports` field whether the CSS libraries load at once or on demand. */
export function cssByCondition(): Plugin {
  return {
    name: "css-by-condition",
    resolveId: (id, importer) =>
      importer && id.endsWith("/libraries/css.ts") ? { id: "#css", external: true } : undefined,
  };
}
