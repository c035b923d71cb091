import { readRoute, type Route, type RouteProps } from "../../doubles/http/route.ts";
import { networkOf, openNetwork } from "../../doubles/network.ts";
import { list } from "../../locate/candidates.ts";
import { FactError, misuse, type Diff } from "../../session/failure.ts";
import { showValue } from "../../shared/show-value.ts";
import { NotYet, notYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { holdsAtRest } from "./at-rest.ts";
import { checkCount, checkPattern, countOf, entriesOf, isEqual, matchesText } from "./matching.ts";
import type { TextPattern } from "./matching.ts";

export interface ExpectedRequestProps extends RouteProps, WaitProps {
  /** The body of the latest match, read as JSON and compared as by `toEqual`. */
  json?: unknown;
  /** The body of the latest match: its whole text, a RegExp or a matcher. */
  text?: TextPattern;
  /** Headers that the latest match has, among others. `null` says that it lacks one. */
  headers?: Readonly<Record<string, TextPattern | null>>;
  /** How many requests match the route. Without it, there must be at least one. */
  times?: number;
}

/**
 * Checks that a request was made, whether a `<Respond>` has answered it or still holds it.
 *
 * @example
 * <ExpectedRequest post="/api/todos" json={{ title: "Tea" }} />
 */
export const ExpectedRequest: Tag<ExpectedRequestProps> = defineStep("ExpectedRequest", {
  async prepare(session) {
    await openNetwork(session);
  },

  async run(session, props) {
    checkValues(props);
    const route = readRoute(props);
    const attempt = (): Promise<NotYet | undefined> =>
      mismatchOf(props, route, networkOf(session)!.requests);
    await (props.times === undefined ? waitUntil : holdsAtRest)(session, attempt);
  },
});

function checkValues({ times, json, text, headers }: ExpectedRequestProps): void {
  checkCount("times", times);
  if (text !== undefined) checkPattern("text", text);
  if (headers !== undefined) {
    for (const [name, value] of entriesOf("headers", headers, '{ accept: "text/csv" }')) {
      if (value !== null) checkPattern(`headers.${name}`, value);
    }
  }
  if (times === 0 && [json, text, headers].some((part) => part !== undefined)) {
    throw misuse(
      "`times={0}` says that there is no request, so it has no body or headers to check.",
    );
  }
}

async function mismatchOf(
  props: ExpectedRequestProps,
  route: Route,
  requests: readonly Request[],
): Promise<NotYet | undefined> {
  const { times } = props;
  const matches = requests.filter(
    ({ method, url }) => method.toUpperCase() === route.method && route.match(new URL(url)),
  );
  if (times === undefined ? matches.length === 0 : matches.length !== times) {
    return notYet(() => {
      const wanted = times === undefined ? "a request" : countOf(times, "request");
      const all = requests.length
        ? `This fact made:${list(requests, showRequest)}`
        : "This fact made no request at all.";
      return `Expected ${wanted} for ${route.method} ${route.pattern}, but found ${matches.length || "none"}. ${all}`;
    });
  }
  const latest = matches.at(-1);
  return latest && (headerMismatch(props, latest) ?? (await bodyMismatch(props, latest)));
}

function headerMismatch(
  { headers = {} }: ExpectedRequestProps,
  request: Request,
): NotYet | undefined {
  for (const [name, expected] of Object.entries(headers)) {
    const actual = request.headers.get(name);
    const holds =
      actual === null || expected === null ? actual === expected : matchesText(expected, actual);
    if (!holds) return differs(request, `header "${name}"`, { expected, actual });
  }
  return undefined;
}

async function bodyMismatch(
  { json, text }: ExpectedRequestProps,
  request: Request,
): Promise<NotYet | undefined> {
  if (json === undefined && text === undefined) return undefined;
  const body = await request.text();
  if (text !== undefined) {
    return matchesText(text, body)
      ? undefined
      : differs(request, "body", { expected: text, actual: body });
  }
  let actual: unknown;
  try {
    actual = JSON.parse(body);
  } catch {
    return notYet(() => `The body of ${showRequest(request)} is not JSON: ${showValue(body)}`);
  }
  return isEqual(actual, json) ? undefined : differs(request, "body", { expected: json, actual });
}

function differs(request: Request, part: string, diff: Diff): NotYet {
  return new NotYet(() => {
    const values = `Expected: ${showValue(diff.expected)}\n  Found:    ${showValue(diff.actual)}`;
    return new FactError(`The ${part} of ${showRequest(request)} differs.\n  ${values}`, { diff });
  });
}

function showRequest({ method, url }: Request): string {
  return `${method} ${url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url}`;
}
