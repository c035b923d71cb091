import { isRequest, makeRequest } from "./request.ts";
import { isRedirectStatus, transfer, type Connection } from "./transfer.ts";

/** A `fetch` that asks `connection` in place of the network. */
export function createFetch(connection: Connection): typeof fetch {
  return async (input, init) => {
    const given = init?.signal === undefined && isRequest(input) ? input.signal : init?.signal;
    if (given?.aborted) throw given.reason;
    const controller = connection.open();
    given?.addEventListener("abort", () => controller.abort(given.reason));

    const { signal } = controller;
    const request = makeRequest(input, init ?? {}, signal);
    const { head, body, url, redirected } = await transfer(connection, request, signal);
    if (isRedirectStatus(head.status) && (await request).redirect === "manual") {
      return withFields(Response.error(), { type: "opaqueredirect", url });
    }
    const { status, statusText, headers } = head;
    const type = new URL(url).origin === location.origin ? "basic" : "cors";
    const response = new Response(body, { status, statusText, headers });
    return withFields(response, { type, url, redirected });
  };
}

/** Sets what only a real `fetch` can set on a response, and on its clones. */
function withFields(response: Response, fields: Partial<Response>): Response {
  const clone = response.clone.bind(response);
  const own: Partial<Response> = {
    ...fields,
    clone: () => withFields(clone(), fields),
    // Under jsdom, the response would make one of Node's, which the page's FileReader refuses.
    blob: async () =>
      new Blob([await response.arrayBuffer()], {
        type: response.headers.get("content-type") ?? "",
      }),
  };
  for (const [key, value] of Object.entries(own)) {
    Object.defineProperty(response, key, { value, configurable: true, writable: true });
  }
  return response;
}
