import type { Plugin } from "vite";
import { adapters } from "./adapters.ts";
import { browser } from "./browser.ts";
import { cacheKey } from "./cache-key.ts";
import { domFirst } from "./dom-first.ts";
import { gallery } from "./gallery/index.ts";
import { checkOptions, type Options } from "./options.ts";
import { recording } from "./record/index.ts";
import { requireJsxPlugin } from "./require-jsx-plugin.ts";
import { routing } from "./routing.ts";
import { transform } from "./transform.ts";
import { warm } from "./warm/index.ts";

export type { Options };

/**
 * Runs facts as Vitest tests. It does nothing in `vite build` or the dev server.
 *
 * @example
 * export default defineConfig({ plugins: [react(), facts()] });
 */
export function facts(options: Options = {}): Plugin[] {
  checkOptions(options);
  // `vitest-facts generate --outline` cannot edit the project's config.
  if (process.env.VITEST_FACTS_GENERATING === "outline")
    options = { ...options, record: "outline" };
  return [
    transform(options),
    ...adapters(),
    requireJsxPlugin(),
    browser(options.framework),
    domFirst(),
    cacheKey(options),
    recording(options.framework),
    gallery(),
    warm(options),
    ...routing(),
  ];
}

export default facts;
