import { indent } from "../../session/failure.ts";
import type { Route } from "./route.ts";

/** Names a request that no route is for, and lists the routes that there are. */
export function describeUnmatched(
  request: Request,
  routes: readonly { route: Route; line: number }[],
): string {
  const url = new URL(request.url);
  const list = routes.map(({ route, line }) => `${route.method} ${route.pattern} (line ${line})`);
  const onPage = new URL(`${location.origin}${url.pathname}${url.search}`);
  const near = routes.find(({ route }) => route.method === request.method && route.match(onPage));
  const hint = near
    ? `\n\nA path matches only on the page's origin, ${location.origin}. ` +
      `Start the one on line ${near.line} with ${url.origin}, or with * for any origin.`
    : "";
  return (
    `No <Respond> matches ${request.method} ${request.url}, and the request was not sent. ` +
    (list.length
      ? `This fact answers:\n${indent(list.join("\n"))}${hint}`
      : "Add one to this fact.")
  );
}
