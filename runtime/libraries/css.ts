// A browser cannot load a module synchronously, so it gets these libraries at once. In the built
// package, the `imports` field of package.json gives Node css-on-demand.ts in place of this module.
import * as libraries from "./css-exports.ts";

/** The grammar of CSS and a parser of colours. */
export function cssLibraries(): typeof libraries {
  return libraries;
}
