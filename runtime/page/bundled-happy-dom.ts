// The build puts this in place of "happy-dom". No bundler of the user's follows it to the script,
// so a project that runs in a browser never meets the Node modules that happy-dom needs.
import type * as HappyDom from "happy-dom";

const require = process.getBuiltinModule("module").createRequire(import.meta.url);

export const { GlobalWindow } = require("../happy-dom.cjs") as typeof HappyDom;
