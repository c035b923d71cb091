/** The modules that compiled JSX imports, each with its element factories. All export `Fragment`. */
export const JSX_RUNTIMES: ReadonlyMap<string, readonly string[]> = new Map(
  ["react", "@emotion/react"].flatMap((source) => [
    [`${source}/jsx-runtime`, ["jsx", "jsxs"]],
    [`${source}/jsx-dev-runtime`, ["jsxDEV"]],
  ]),
);

/** The element factory among the other exports of a module, which are left alone. */
export const FACTORY_EXPORTS: ReadonlyMap<string, string> = new Map([
  ["react", "createElement"],
  ["@emotion/react", "createElement"],
]);
