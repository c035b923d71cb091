import { requireCached } from "./code-cache.ts";

type Libraries = typeof import("./css-exports.ts");

const SCRIPT = "../../css.cjs";

let loaded: Libraries | undefined;

/** Loads the CSS libraries when a comparison first needs them. Most runs never do. */
export function cssLibraries(): Libraries {
  return (loaded ??=
    requireCached<Libraries>(SCRIPT, import.meta.url) ??
    (process.getBuiltinModule("node:module").createRequire(import.meta.url)(SCRIPT) as Libraries));
}
