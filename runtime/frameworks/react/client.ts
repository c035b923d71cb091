// Loads React. `require()` can use cached bytecode, and spares Node its search of each file for
// exports, which on Node 20 takes a tenth of a small test file's time.
import { requireCached } from "../../libraries/code-cache.ts";
import { interceptDependencies, sharesWorker } from "../../vitest-internals.ts";

declare const __vite_ssr_import__: unknown;

const ENTRY_FILE = /\/node_modules\/react(?:-dom)?\/[\w-]+\.js$/;

const required = <T>(specifier: string): T | undefined => requireCached(specifier, import.meta.url);

// Where Vite runs this module, it may choose another copy than Node would.
const isRunByNode = typeof __vite_ssr_import__ === "undefined";

export const React: typeof import("react") =
  (isRunByNode && required("react")) || (await import("react")).default;

const isNodesCopy = required("react") === React;

export const { createPortal, flushSync }: typeof import("react-dom") =
  (isNodesCopy && required("react-dom")) || (await import("react-dom")).default;

export const { createRoot }: typeof import("react-dom/client") =
  (isNodesCopy && required("react-dom/client")) || (await import("react-dom/client")).default;

// Read so that the plugin does not route its calls: a linked copy of this file looks like project code.
export const createElement: typeof React.createElement = Reflect.get(React, "createElement");

// The project's imports of React are served in the same way. A shared worker searches only once.
if (isRunByNode && isNodesCopy && !sharesWorker()) {
  interceptDependencies(async (url, load) => {
    if (!ENTRY_FILE.test(url)) return load();
    return namespaceOf(required(process.getBuiltinModule("node:url").fileURLToPath(url))!);
  });
}

/** What `import * as` gives for a CommonJS module. */
function namespaceOf(exports: object): object {
  const namespace = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } }) as object;
  return Object.freeze(Object.assign(namespace, exports, { default: exports }));
}
