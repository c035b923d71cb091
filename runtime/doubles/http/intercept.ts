import { getRawRequest, type HttpRequestEventMap } from "@mswjs/interceptors";
import { FetchInterceptor } from "@mswjs/interceptors/fetch";
import { XMLHttpRequestInterceptor } from "@mswjs/interceptors/XMLHttpRequest";
import { undoAll, patch } from "../../patch.ts";
import { offlineXhr, watchXhr } from "./xhr.ts";

/** A request that waits, for ever unless it is answered or aborted. */
export interface Exchange {
  request: Request;
  /** Resolves when the client has the response. */
  respond(response: Response): Promise<void>;
}

type RequestEvent = HttpRequestEventMap["request"][0];

const BODY_READERS = ["arrayBuffer", "blob", "formData", "json", "text"] as const;

/** Hands every fetch and XHR request to `receive`, and none to the network. Returns a function that undoes it. */
export function intercept(receive: (exchange: Exchange) => void): {
  fetch: typeof globalThis.fetch;
  stop(): void;
} {
  const onRequest = ({ request, controller }: RequestEvent): Promise<void> => {
    const raw = getRawRequest(request);
    const xhr = raw instanceof XMLHttpRequest ? watchXhr(raw) : undefined;
    if (xhr) Object.defineProperty(request, "signal", { value: xhr.signal });
    receive({
      request: rereadable(request),
      async respond(response) {
        if (!request.signal.aborted) controller.respondWith(response);
        await xhr?.ended;
      },
    });
    // The interceptor passes a request on if its listener ends without an answer.
    return controller.handled;
  };

  const offlineFetch = (): Promise<never> => Promise.reject(new TypeError("Failed to fetch"));
  const fetch = wrap("fetch", offlineFetch, new FetchInterceptor(), onRequest);
  const xhr = wrap("XMLHttpRequest", offlineXhr(), new XMLHttpRequestInterceptor(), onRequest);

  const stop = undoAll([
    patch(globalThis, "XMLHttpRequest", xhr),
    patch(globalThis, "Request", withRelativeUrls(Request)),
  ]);
  return { fetch, stop };
}

/**
 * Gives an interceptor's version of a global, built on `inner`, and leaves the global as it was.
 * `apply()` would join a project's MSW server instead, whose handlers would then answer first.
 */
function wrap<Name extends "fetch" | "XMLHttpRequest">(
  name: Name,
  inner: (typeof globalThis)[Name],
  interceptor: FetchInterceptor | XMLHttpRequestInterceptor,
  onRequest: (event: RequestEvent) => Promise<void>,
): (typeof globalThis)[Name] {
  const internals = interceptor as unknown as { setup(): void; subscriptions: (() => void)[] };
  const restore = patch(globalThis, name, inner);
  try {
    interceptor.on("request", onRequest);
    internals.setup();
    return globalThis[name];
  } finally {
    undoAll([restore, ...internals.subscriptions])();
  }
}

/** Under jsdom, `Request` is Node's, which has no page to resolve a path against. */
function withRelativeUrls(Native: typeof Request): typeof Request {
  return new Proxy(Native, {
    construct(target, [input, ...rest]: unknown[], newTarget) {
      const resolved = typeof input === "string" ? new URL(input, location.href).href : input;
      return Reflect.construct(target, [resolved, ...rest], newTarget) as Request;
    },
  });
}

/** A `<Respond>` function, a `<Run>` and each try of a `<WaitFor>` may all read one body. */
function rereadable(request: Request): Request {
  for (const reader of BODY_READERS) {
    Object.defineProperty(request, reader, { value: () => request.clone()[reader]() });
  }
  return request;
}
