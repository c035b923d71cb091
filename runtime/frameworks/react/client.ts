import React from "react";
import { requireCached } from "../../libraries/code-cache.ts";

type Client = typeof import("react-dom/client");

// Read so that the plugin does not route its calls: a linked copy of this file looks like project code.
export const createElement: typeof React.createElement = Reflect.get(React, "createElement");

/** `require()` skips Node's search of a megabyte for its exports, and can use cached bytecode. */
function requireClient(): Client | undefined {
  // Where Vite resolves this module's imports, it may choose another copy than Node would.
  const isSameCopy = requireCached("react", import.meta.url) === React;
  return isSameCopy ? requireCached("react-dom/client", import.meta.url) : undefined;
}

export const { createRoot }: Client = requireClient() ?? (await import("react-dom/client")).default;
