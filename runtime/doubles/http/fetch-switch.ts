import { patch } from "../../patch.ts";

/** The `fetch` of the running fact, if that has a `<Respond>`. */
let diverted: typeof fetch | undefined;

/**
 * Makes the global `fetch` one that follows `divertFetch()`, and is otherwise what it was. Clients
 * such as openapi-fetch keep the function that they find when they are made, which may be long
 * before the fact that uses them. Returns a function that undoes it.
 */
export function installFetchSwitch(): () => void {
  // A proxy keeps a project's spy recognisable.
  const switching = new Proxy(globalThis.fetch, {
    apply: (native, self, args: Parameters<typeof fetch>) =>
      Reflect.apply(diverted && !isLocal(args[0]) ? diverted : native, self, args),
  });
  return patch(globalThis, "fetch", switching);
}

/** Sends the calls of every switch to `target`. Returns a function that undoes it. */
export function divertFetch(target: typeof fetch): () => void {
  diverted = target;
  return () => (diverted = undefined);
}

/** Such a URL holds or names its content, so no server is asked. */
function isLocal(input: RequestInfo | URL): boolean {
  const { url = input } = Object(input) as Partial<Request>;
  return /^(data|blob):/i.test(String(url));
}
