// The one place where `fetch` and `XMLHttpRequest` are wrapped.
import { patch, undoAll } from "../patch.ts";
import { factIsOver, isLeftoverRunning } from "./leftovers.ts";

/** What answers requests in place of the project's own `fetch` and `XMLHttpRequest`. */
export interface Server {
  fetch: typeof fetch;
  /** Whether an answer is on its way. */
  busy(): boolean;
  /** Aborts the requests that are still open. */
  close(): void;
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
  xhrs: XMLHttpRequest[];
  /** Gives a promise that settles as `response` does, and counts it as under way until then. */
  follow(response: Promise<unknown>): Promise<unknown>;
}

/** Those of the open sessions, oldest first. */
const watches: Traffic[] = [];

const wrappers = new WeakSet<object>();

/** `runLate` hands over a response that arrives after the watch has stopped. */
export function watchRequests(runLate: (deliver: () => void) => void): RequestWatch {
  const unwrap = wrapRequests();
  let fetches = 0;
  const watch: Traffic = {
    xhrs: [],
    follow: (response) =>
      new Promise((resolve) => {
        const end = (): void => {
          fetches--;
          if (watches.includes(watch)) resolve(response);
          else runLate(() => resolve(response));
        };
        fetches++;
        response.then(end, end);
      }),
    busy: () => watch.server?.busy() ?? (fetches > 0 || watch.xhrs.some(isUnderWay)),
    stop() {
      watches.splice(watches.indexOf(watch), 1);
      unwrap();
    },
  };
  watches.push(watch);
  return watch;
}

/**
 * Puts a `fetch` and an `XMLHttpRequest` in place that report to whichever session is open when
 * they are called, unless they are there already. Returns a function that undoes it.
 */
export function wrapRequests(): () => void {
  return undoAll([wrap("fetch", { apply: sendFetch }), wrap("XMLHttpRequest", { construct })]);
}

function sendFetch(native: typeof fetch, self: unknown, args: Parameters<typeof fetch>): unknown {
  const watch = watches.at(-1);
  if (!isLocal(args[0])) {
    if (watch?.server) return watch.server.fetch(...args);
    if (isLeftoverRunning()) return Promise.reject(factIsOver());
  }
  const response: unknown = Reflect.apply(native, self, args);
  return watch && response instanceof Promise ? watch.follow(response) : response;
}

function construct(Native: typeof XMLHttpRequest, args: unknown[], as: Function): XMLHttpRequest {
  const xhr = Reflect.construct(Native, args, as) as XMLHttpRequest;
  const watch = watches.at(-1);
  if (watch?.server) return xhr;
  if (!isLeftoverRunning()) watch?.xhrs.push(xhr);
  else xhr.send = () => void Promise.resolve(xhr).then(announceAbort);
  return xhr;
}

function announceAbort(xhr: XMLHttpRequest): void {
  for (const type of ["abort", "loadend"]) xhr.dispatchEvent(new ProgressEvent(type));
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
export function isLocal(input: RequestInfo | URL): boolean {
  const { url = input } = Object(input) as Partial<Request>;
  return /^(data|blob):/i.test(String(url));
}
