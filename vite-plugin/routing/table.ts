/** The modules that compiled JSX imports, each with its element factories. All export `Fragment`. */
export const JSX_RUNTIMES: ReadonlyMap<string, readonly string[]> = new Map(
  ["react", "@emotion/react"].flatMap((source) => [
    [`${source}/jsx-runtime`, ["jsx", "jsxs"]],
    [`${source}/jsx-dev-runtime`, ["jsxDEV"]],
  ]),
);

/** The functions that make an element or read a context. A module's other exports are left alone. */
export const FACTORY_EXPORTS: readonly (readonly [source: string, name: string])[] = [
  ["react", "createElement"],
  ["@emotion/react", "createElement"],
  ["preact/hooks", "useContext"],
  ["preact/compat", "useContext"],
  ["solid-js", "createComponent"],
  ["solid-js", "useContext"],
  ["solid-js/web", "createComponent"],
  ["vue", "inject"],
];

/** The same where `react` is an alias of preact/compat. React's own hook needs no routing. */
export const COMPAT_FACTORY_EXPORTS: typeof FACTORY_EXPORTS = [
  ...FACTORY_EXPORTS,
  ["react", "useContext"],
];
