import { FRAMEWORKS } from "../compiler/framework.ts";

/** The source of each entry in the `exports` of package.json. */
export const ENTRIES: Record<string, string> = {
  ".": "runtime/index.ts",
  "./vite": "vite-plugin/index.ts",
  "./compiler": "compiler/index.ts",
  "./eslint": "compiler/eslint.ts",
  "./diff": "runtime/diff.ts",
  "./matchers": "runtime/matchers.ts",
  "./globals": "runtime/globals.ts",
  "./runtime": "runtime/generated.ts",
  "./runtime/warm": "runtime/warm/index.ts",
  ...Object.fromEntries(
    FRAMEWORKS.map((name) => [`./runtime/${name}`, `runtime/frameworks/${name}/index.ts`]),
  ),
};
