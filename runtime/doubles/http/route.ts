import { misuse } from "../../session/failure.ts";
import { HTTP_METHODS } from "../../shared/tags/table.ts";
import { describeValue } from "../describe-value.ts";

/** A route is one of these props. */
export interface RouteProps {
  /** The path or URL of a GET request. `:name` matches one segment, and `*` the rest. */
  get?: string;
  /** The path or URL of a POST request. */
  post?: string;
  /** The path or URL of a PUT request. */
  put?: string;
  /** The path or URL of a PATCH request. */
  patch?: string;
  /** The path or URL of a DELETE request. */
  delete?: string;
  /** The path or URL of a HEAD request. */
  head?: string;
  /** The path or URL of an OPTIONS request. */
  options?: string;
}

export type Params = Record<string, string>;

/** The requests that one `<Respond>` is for. */
export interface Route {
  method: string;
  /** The path or URL as it was written. */
  pattern: string;
  /** The parameters of the path, if the URL matches. */
  match(url: URL): Params | undefined;
}

/** A `*`, or a `:name` at the start of a segment. Any other colon is text, as in `/jobs:cancel`. */
const PLACEHOLDER = /(\*|(?<=\/):[A-Za-z_]\w*)/;

/** Reads the method and the URL, and no other prop: the rest may not be ready before their step. */
export function readRoute(props: RouteProps): Route {
  for (const method of HTTP_METHODS) {
    const pattern: unknown = props[method];
    if (pattern === undefined) continue;
    if (typeof pattern !== "string" || !pattern || !URL.canParse(pattern, location.href)) {
      throw misuse(
        `\`${method}\` must be a path or a URL, such as "/api/users/:id", but is ${describeValue(pattern)}.`,
      );
    }
    return { method: method.toUpperCase(), pattern, match: toMatcher(pattern) };
  }
  throw misuse(`It needs a path or a URL in one of ${HTTP_METHODS.join(", ")}.`);
}

function toMatcher(pattern: string): Route["match"] {
  const anyOrigin = pattern.startsWith("*");
  const wanted = new URL(anyOrigin ? `/${pattern}` : pattern, location.href);
  const names: string[] = [];
  const source = trimSlash(anyOrigin ? wanted.pathname.slice(1) : wanted.pathname)
    .split(PLACEHOLDER)
    .map((part, index) => {
      if (index % 2 === 0) return normalize(part).replace(/[.*()]/g, "\\$&");
      if (part === "*") return ".*";
      names.push(part.slice(1));
      return "([^/]+)";
    });
  const path = new RegExp(`^${source.join("")}/?$`);

  return (url) => {
    if (!anyOrigin && url.origin !== wanted.origin) return undefined;
    const found = path.exec(normalize(url.pathname));
    const hasQuery = [...wanted.searchParams].every(([name, value]) =>
      url.searchParams.getAll(name).includes(value),
    );
    if (!found || !hasQuery) return undefined;
    return Object.fromEntries(names.map((name, index) => [name, decode(found[index + 1]!)]));
  };
}

function trimSlash(path: string): string {
  return path.replace(/\/$/, "");
}

/** One spelling for `a@b` and `a%40b`, in which an encoded slash stays inside its segment. */
function normalize(path: string): string {
  return path.replace(/[^/]+/g, (segment) => encodeURIComponent(decode(segment)));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
