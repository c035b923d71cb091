/** The source of each entry in the `exports` of package.json. */
export const ENTRIES: Record<string, string> = {
  ".": "runtime/index.ts",
  "./vite": "vite-plugin/index.ts",
  "./compiler": "compiler/index.ts",
  "./diff": "runtime/diff.ts",
  "./matchers": "runtime/matchers.ts",
  "./globals": "runtime/globals.ts",
  "./runtime": "runtime/generated.ts",
  "./runtime/react": "runtime/frameworks/react/index.ts",
  "./runtime/preact": "runtime/frameworks/preact/index.ts",
  "./runtime/solid": "runtime/frameworks/solid/index.ts",
  "./runtime/vue": "runtime/frameworks/vue/index.ts",
};
