// What `diffMarkup` and `toMatchMarkup` accept.
import type { MarkupNode } from "../shared/markup/tree.ts";
import { nearest } from "../shared/nearest.ts";
import type { Settings } from "../shared/settings.ts";
import type { Comparison } from "./compare/compare.ts";
import { captureOutline, compareOutput } from "./outline/compare-outlines.ts";
import { fromDom } from "./read/from-dom.ts";
import { fromActualHtml, fromExpectedHtml } from "./read/from-html.ts";

/** An HTML string, a DOM node (itself, not only its children), or a list of nodes. */
export type Markup = string | Node | Iterable<Node>;

export interface DiffOptions {
  /** Attributes and classes that are not compared. A string names one exactly. */
  ignore?: Settings["ignore"];
  /** Compares only what a user meets: roles, names, states, values, links and text. */
  outline?: boolean;
}

export function compareInputs(
  expected: Markup,
  actual: Markup,
  options: DiffOptions = {},
): Comparison {
  checkOptions(options);
  const { ignore, outline } = options;
  const capture = (nodes: Node[]): MarkupNode[] =>
    outline ? captureOutline(nodes, areApart(nodes)) : fromDom(nodes);
  const wanted =
    typeof expected === "string"
      ? fromExpectedHtml(expected)
      : capture(nodesOf(expected, "expected"));
  const nodes = typeof actual === "string" ? [] : nodesOf(actual, "actual");
  const found = typeof actual === "string" ? fromActualHtml(actual) : capture(nodes);
  return compareOutput(wanted, found, { ignore, outline, separateRoots: areApart(nodes) });
}

/** The result of a query lists elements without the text that stands between them. */
function areApart(nodes: Node[]): boolean {
  return nodes.some((node, at) => at > 0 && node.previousSibling !== nodes[at - 1]);
}

function nodesOf(markup: unknown, side: string): Node[] {
  // A form and a select are iterable too, so being a node comes first.
  if (isNode(markup)) return [markup];
  const list = Symbol.iterator in Object(markup) ? [...(markup as Iterable<unknown>)] : undefined;
  if (list?.every(isNode)) return list;
  const given = list
    ? "a list of something else"
    : markup == null
      ? String(markup)
      : `a value of type ${typeof markup}`;
  throw new TypeError(
    `The ${side} markup must be an HTML string, a DOM node or a list of nodes, but it is ${given}.`,
  );
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.nodeType === "number";
}

function checkOptions(options: DiffOptions): void {
  checkKeys(options, "options", ["ignore", "outline"]);
  const { ignore = {}, outline = false } = options;
  if (typeof outline !== "boolean") throw new TypeError("outline must be true or false.");
  checkKeys(ignore, "ignore", ["attributes", "classes"]);
  for (const [key, list = []] of Object.entries(ignore)) {
    const isName = (entry: unknown): boolean =>
      typeof entry === "string" || entry instanceof RegExp;
    if (!Array.isArray(list) || !list.every(isName)) {
      throw new TypeError(`ignore.${key} must be an array of strings and regular expressions.`);
    }
  }
}

function checkKeys(object: unknown, name: string, known: string[]): void {
  if (typeof object !== "object" || object === null || Array.isArray(object)) {
    throw new TypeError(`${name} must be an object with ${known.join(" or ")}.`);
  }
  for (const key of Object.keys(object)) {
    if (known.includes(key)) continue;
    const meant = nearest(key, known);
    const fix = meant ? `Did you mean "${meant}"?` : `Use ${known.join(" or ")}.`;
    throw new TypeError(`Unknown key "${key}" in ${name}. ${fix}`);
  }
}
