// What the drafts of `vitest-facts generate` import. No other test loads it.
export { guard } from "./guard.ts";
export { probe } from "./probe.ts";
