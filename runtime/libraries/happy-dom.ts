// The build puts this in place of "happy-dom". No bundler of the user's follows it to the script,
// so a project that runs in a browser never meets the Node modules that happy-dom needs.
import type * as HappyDom from "happy-dom";
import { requireCached } from "./code-cache.ts";

const SCRIPT = "../happy-dom.cjs";

export const { GlobalWindow }: typeof HappyDom =
  requireCached(SCRIPT, import.meta.url) ??
  process.getBuiltinModule("node:module").createRequire(import.meta.url)(SCRIPT);
