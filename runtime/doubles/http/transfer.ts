// What `fetch` and `XMLHttpRequest` share: one request, from sending it to the start of its body.
import { streamBody } from "./body.ts";
import { makeRequest } from "./request.ts";

/** The other end of `fetch` and `XMLHttpRequest`. */
export interface Connection {
  /** Answers a request, which may still be encoding its body. It may never answer. */
  send(request: Request | Promise<Request>): Promise<Response>;
  /** Gives the controller of a new transfer. It is aborted when the connection closes. */
  open(): AbortController;
}

export interface Transfer {
  /** The status and the headers. */
  head: Response;
  body: ReadableStream<Uint8Array> | null;
  url: string;
  redirected: boolean;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_REDIRECTS = 20;
const BODY_HEADERS = ["content-encoding", "content-language", "content-location", "content-type"];

/** Sends a request and follows its redirects. Rejects with a TypeError, or with the signal's reason. */
export async function transfer(
  connection: Connection,
  first: Request | Promise<Request>,
  signal: AbortSignal,
): Promise<Transfer> {
  const aborted = new Promise<never>((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
  });
  let next = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const head = await Promise.race([connection.send(next), aborted]);
    const request = await next;
    if (signal.aborted) throw signal.reason;
    const isRedirect = REDIRECTS.has(head.status);
    if (head.type === "error" || (isRedirect && request.redirect === "error")) break;

    const url = request.url.replace(/#.*/, "");
    const location = head.headers.get("location");
    if (!isRedirect || location === null || request.redirect === "manual") {
      const body = head.body && request.method !== "HEAD" ? streamBody(head, signal) : null;
      return { head, body, url, redirected: redirects > 0 };
    }
    if (!URL.canParse(location, url)) break;
    next = redirect(request, head.status, new URL(location, url));
  }
  throw new TypeError("Failed to fetch");
}

export function isRedirectStatus(status: number): boolean {
  return REDIRECTS.has(status);
}

/** The request that follows a redirect, as the Fetch standard's "HTTP-redirect fetch" makes it. */
async function redirect(request: Request, status: number, url: URL): Promise<Request> {
  const hasBody = request.method !== "GET" && request.method !== "HEAD";
  const becomesGet = status === 303 ? hasBody : status < 303 && request.method === "POST";
  const headers = new Headers(request.headers);
  if (becomesGet) for (const name of BODY_HEADERS) headers.delete(name);
  if (url.origin !== new URL(request.url).origin) headers.delete("authorization");
  const method = becomesGet ? "GET" : request.method;
  const body = request.body && !becomesGet ? new Uint8Array(await request.arrayBuffer()) : null;
  const { credentials, signal } = request;
  return makeRequest(url, { method, headers, body, credentials }, signal);
}
