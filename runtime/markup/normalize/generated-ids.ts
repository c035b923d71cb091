import { isDirective } from "../../shared/markup/directives.ts";
import { words } from "../../shared/markup/elements.ts";
import type { AttributeValue, MarkupNode } from "../../shared/markup/tree.ts";

/** React's `useId` in versions 18, 19.1 and 19.2, which nothing else looks like. */
const DISTINCT = /:[rR][0-9a-vH]+:|«[rR][0-9a-vH]+»|_[rR]_[0-9a-vH]+_/;
/**
 * The `useId` of Preact, Solid, Vue and Mantine, whose ids are random. A class or a value may look
 * like these, so only an id counts.
 */
const PLAIN = /(?<![a-zA-Z\d])(?:P\d+-\d+|cl-\d+|v-\d+|mantine-[a-z\d]{7,9})(?![a-zA-Z\d])/;

const ID_ATTRIBUTES =
  words(`anchor aria-activedescendant aria-controls aria-describedby aria-details
  aria-errormessage aria-flowto aria-labelledby aria-owns commandfor for form headers id itemref list
  name popovertarget`);

/** A run of characters that can be one id, inside a list, a link or a url(). */
const TOKEN = /[^\s#()"',;{}]+/g;

/**
 * Makes a capture usable as an expectation: an attribute that holds a generated id becomes a
 * `:ref`. Each id is named `prefix` and a number, counted from 1 in document order.
 * @param generatedIds Patterns beyond the frameworks' own forms.
 */
export function withRefs(
  nodes: readonly MarkupNode[],
  generatedIds: readonly RegExp[],
  prefix: string,
): MarkupNode[] {
  const isGenerated = generatedIn(nodes, generatedIds);
  const names = new Map<string, string>();
  const nameOf = (id: string): string => {
    if (!names.has(id)) names.set(id, `${prefix}${names.size + 1}`);
    return names.get(id)!;
  };
  const convert = ([name, value]: [string, AttributeValue]): [string, AttributeValue] => {
    const ref = toRef(name, value, isGenerated, nameOf);
    return ref === undefined ? [name, value] : [`${name}:ref`, ref];
  };
  const convertAll = (list: readonly MarkupNode[]): MarkupNode[] =>
    list.map((node) => {
      if (node.type !== "element") return node;
      const attributes = Object.fromEntries(Object.entries(node.attributes).map(convert));
      return { ...node, attributes, children: convertAll(node.children) };
    });
  return convertAll(nodes);
}

/** The value of an attribute as a `:ref`, if it holds a generated id. */
export function toRef(
  name: string,
  value: AttributeValue | undefined,
  isGenerated: (token: string) => boolean,
  nameOf: (id: string) => string,
): string | undefined {
  if (typeof value !== "string" || isDirective(name)) return undefined;
  const tokens = value.match(TOKEN) ?? [];
  if (!tokens.some(isGenerated) || /\{[^{}\s]+\}/.test(value)) return undefined;
  const onlyIds = tokens.every(isGenerated) && tokens.join(" ") === value;
  return value.replace(TOKEN, (token) => {
    if (!isGenerated(token)) return token;
    return onlyIds ? nameOf(token) : `{${nameOf(token)}}`;
  });
}

/** An id is generated if it is React's, or fits a pattern and stands where an id can. */
export function generatedIn(
  nodes: readonly MarkupNode[],
  given: readonly RegExp[],
): (token: string) => boolean {
  const ids = new Set<string>();
  function visit(node: MarkupNode): void {
    if (node.type !== "element") return;
    for (const [name, value] of Object.entries(node.attributes)) {
      if (typeof value !== "string") continue;
      const holdsIds = ID_ATTRIBUTES.has(name) || /^(?:url\(["']?)?#/.test(value);
      if (!holdsIds && !name.startsWith("data-")) continue;
      const patterns = holdsIds ? [PLAIN, ...given] : given;
      for (const token of value.match(TOKEN) ?? []) {
        if (patterns.some((pattern) => token.search(pattern) >= 0)) ids.add(token);
      }
    }
    node.children.forEach(visit);
  }
  nodes.forEach(visit);
  return (token) => ids.has(token) || DISTINCT.test(token);
}
