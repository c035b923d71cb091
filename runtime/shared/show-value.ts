import { isMatcher } from "./markup/tree.ts";

const MAX_DEPTH = 4;
const MAX_MEMBERS = 10;
const MAX_STRING = 200;

/** Writes a value on one line, much as it would stand in code. What is long or deep is cut short. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > MAX_STRING ? `${value.slice(0, MAX_STRING)}…` : value);
  }
  if (typeof value === "function") return `[function ${value.name || "…"}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (depth > MAX_DEPTH) return "…";

  const show = (member: unknown): string => showValue(member, depth + 1);
  if (isMatcher(value)) {
    const { sample, toAsymmetricMatcher } = value as { sample?: unknown } & SelfDescribing;
    if (toAsymmetricMatcher) return toAsymmetricMatcher.call(value);
    return sample === undefined ? String(value) : `${String(value)} ${show(sample)}`;
  }
  if (Array.isArray(value)) return `[${members(value, show)}]`;

  const className: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  // An event or an element leads to the whole page.
  if ("nodeType" in value || "preventDefault" in value) return `[${className}]`;
  if (Symbol.iterator in value && "forEach" in value) {
    return `${className}(${show([...(value as Iterable<unknown>)])})`;
  }
  const entries = members(Object.entries(value), ([key, member]) => `${key}: ${show(member)}`);
  return `${className === "Object" ? "" : `${className} `}{${entries && ` ${entries} `}}`;
}

interface SelfDescribing {
  toAsymmetricMatcher?: () => string;
}

function members<T>(items: readonly T[], show: (item: T) => string): string {
  const shown = items.slice(0, MAX_MEMBERS).map((item) => show(item));
  return [...shown, ...(items.length > MAX_MEMBERS ? ["…"] : [])].join(", ");
}
