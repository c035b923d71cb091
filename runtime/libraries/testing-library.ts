import { requireCached } from "./code-cache.ts";

type Exports = typeof import("./testing-library-exports.ts");

const isBuilt = !import.meta.url.includes("/testing-library.ts");

/** Our own copy of Testing Library and user-event, from the build's script wherever that can load. */
export const testingLibrary: Exports =
  (isBuilt && requireCached<Exports>("../testing-library.cjs", import.meta.url)) ||
  (await import("./testing-library-exports.ts"));
