import { TRAITS } from "../../compiler/framework.ts";

/** The modules that compiled JSX imports, each with its element factories. All export `Fragment`. */
export const JSX_RUNTIMES: ReadonlyMap<string, readonly string[]> = new Map(
  ["react", "@emotion/react"].flatMap((source) => [
    [`${source}/jsx-runtime`, ["jsx", "jsxs"]],
    [`${source}/jsx-dev-runtime`, ["jsxDEV"]],
  ]),
);

/** The functions that make an element or read a context. A module's other exports are left alone. */
export const FACTORY_EXPORTS: readonly (readonly [source: string, name: string])[] = Object.values(
  TRAITS,
)
  .flatMap(({ factories }) => Object.entries(factories))
  .flatMap(([source, names]) => names.map((name) => [source, name] as const));

/** The same where `react` is an alias of preact/compat. React's own hook needs no routing. */
export const COMPAT_FACTORY_EXPORTS: typeof FACTORY_EXPORTS = [
  ...FACTORY_EXPORTS,
  ["react", "useContext"],
];
