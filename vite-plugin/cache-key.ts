import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { Plugin } from "vite";
import type { Options } from "./options.ts";
import { addToCacheKeys } from "./vitest-internals.ts";

/** Keeps Vitest's module cache from serving what other options, or another build of ours, compiled. */
export function cacheKey(options: Options): Plugin {
  return {
    name: "vitest-facts:cache-key",
    apply: "serve",
    configureVitest(context: object) {
      const key = createHash("sha256")
        // Once built, this file names the compiler's chunks, each by a hash of its content.
        .update(readFileSync(new URL(import.meta.url)))
        .update(inspect(options, { depth: null, maxArrayLength: null }))
        .digest("hex");
      addToCacheKeys(context, () => key);
    },
  };
}
