// The one place where `fetch` and `XMLHttpRequest` are wrapped.
import { patch, undoAll } from "../patch.ts";

/** What answers requests in place of the project's own `fetch` and `XMLHttpRequest`. */
export interface Server {
  fetch: typeof fetch;
  /** Whether an answer is on its way. */
  busy(): boolean;
}

/** The requests of one session. */
export interface RequestWatch {
  /** While this is set, it takes every request. */
  server?: Server;
  /** Whether a request is under way. One that is held for a later step does not count. */
  busy(): boolean;
  stop(): void;
}

interface Traffic extends RequestWatch {
  fetches: number;
  xhrs: XMLHttpRequest[];
}

/** Those of the open sessions, oldest first. */
const watches: Traffic[] = [];

const wrappers = new WeakSet<object>();

export function watchRequests(): RequestWatch {
  const unwrap = undoAll([wrapFetch(), wrapXhr()]);
  const watch: Traffic = {
    fetches: 0,
    xhrs: [],
    busy: () => watch.server?.busy() ?? (watch.fetches > 0 || watch.xhrs.some(isUnderWay)),
    stop() {
      watches.splice(watches.indexOf(watch), 1);
      unwrap();
    },
  };
  watches.push(watch);
  return watch;
}

/**
 * Puts a `fetch` in place that reports to whichever session is open when it is called. Clients such
 * as openapi-fetch keep the function that they find when they are made, which may be long before
 * the fact that uses them. Returns a function that undoes it.
 */
export function wrapFetch(): () => void {
  return wrap("fetch", {
    apply(native, self, args: Parameters<typeof fetch>) {
      const watch = watches.at(-1);
      if (watch?.server && !isLocal(args[0])) return watch.server.fetch(...args);
      const response: unknown = Reflect.apply(native, self, args);
      if (!watch || !(response instanceof Promise)) return response;
      watch.fetches++;
      return response.finally(() => watch.fetches--);
    },
  });
}

function wrapXhr(): () => void {
  return wrap("XMLHttpRequest", {
    construct(Native, args, newTarget) {
      const xhr = Reflect.construct(Native, args, newTarget) as XMLHttpRequest;
      watches.at(-1)?.xhrs.push(xhr);
      return xhr;
    },
  });
}

/** The wrapper is a proxy, so that a project's spy is still recognised as one. */
function wrap<Name extends "fetch" | "XMLHttpRequest">(
  name: Name,
  handler: ProxyHandler<(typeof globalThis)[Name]>,
): () => void {
  const native = globalThis[name];
  if (typeof native !== "function" || wrappers.has(native)) return () => {};
  const wrapper = new Proxy(native, handler);
  wrappers.add(wrapper);
  return patch(globalThis, name, wrapper);
}

function isUnderWay({ readyState }: XMLHttpRequest): boolean {
  return readyState > 0 && readyState < 4;
}

/** Such a URL holds or names its content, so no server is asked. */
function isLocal(input: RequestInfo | URL): boolean {
  const { url = input } = Object(input) as Partial<Request>;
  return /^(data|blob):/i.test(String(url));
}
