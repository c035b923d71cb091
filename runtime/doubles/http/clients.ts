import { patch, undoAll } from "../../patch.ts";
import { createFetch } from "./fetch.ts";
import { adaptFetchClasses } from "./request.ts";
import type { Connection } from "./transfer.ts";
import { createXhrClass } from "./xhr.ts";

/** Has the page's XMLHttpRequest ask `connection`, and gives a `fetch` that does the same. */
export function connectClients(connection: Connection): { fetch: typeof fetch; restore(): void } {
  const xhr = patch(globalThis, "XMLHttpRequest", createXhrClass(connection));
  return { fetch: createFetch(connection), restore: undoAll([xhr, adaptFetchClasses()]) };
}
