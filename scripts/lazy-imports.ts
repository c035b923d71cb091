import type { Plugin } from "rolldown";

const PREFIX = "\0lazy:";

/**
 * Puts off loading these modules until their default export is read from or constructed. Only a
 * CommonJS bundle can do that, and only for importers that use nothing but the default export.
 */
export function lazyImports(names: readonly string[]): Plugin {
  return {
    name: "lazy-imports",
    resolveId: (id, _importer, { kind }) =>
      kind === "import-statement" && names.includes(id) ? PREFIX + id : undefined,
    load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const real = `require(${JSON.stringify(id.slice(PREFIX.length))})`;
      return `export default new Proxy(class {}, {
        get: (_, key) => ${real}[key],
        construct: (_, args) => Reflect.construct(${real}, args),
      });`;
    },
  };
}
