import type { Plugin } from "vite";
import { adapters } from "./adapters.ts";
import { browser } from "./browser.ts";
import { checkOptions, type Options } from "./options.ts";
import { recording } from "./record/index.ts";
import { routing } from "./routing.ts";
import { transform } from "./transform.ts";

export type { Options };

/**
 * Runs facts as Vitest tests. It does nothing in `vite build` or the dev server.
 *
 * @example
 * export default defineConfig({ plugins: [react(), facts()] });
 */
export function facts(options: Options = {}): Plugin[] {
  checkOptions(options);
  return [
    transform(options),
    ...adapters(),
    browser(options.framework),
    recording(options.framework),
    ...routing(),
  ];
}

export default facts;
