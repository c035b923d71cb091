// An outline is what a user meets on a page: its roles, names, states and text, and nothing else.
import type { View } from "../../dom/view.ts";
import { words } from "../../shared/markup/elements.ts";
import type { AttributeValue, Matcher } from "../../shared/markup/tree.ts";

export type OutlineNode = OutlineElement | OutlineText;

interface Sibling {
  /** What stands between it and the sibling before it. The edge of a block is an `edge`. */
  gap: "none" | "space" | "edge";
  /** In an expectation, the siblings that have the same `group` may come in any order. */
  group?: object;
}

export interface OutlineText extends Sibling {
  type: "text";
  /** One trimmed and collapsed string, unless an expectation has matchers in it. */
  parts: (string | Matcher)[];
}

export interface OutlineElement extends Sibling {
  type: "element";
  /**
   * An ARIA role. Where there is none, it is `input` for a field such as a password, the tag for
   * embedded content such as a video, and `generic` for a wrapper that has a state.
   */
  role: string;
  /**
   * All else that counts, under the names of ARIA's attributes, and as `value`, `href` and `type`.
   * A default is left out, and so is an `aria-label` that the content gives anyway. An expectation
   * may have directives here too.
   */
  properties: Record<string, AttributeValue>;
  children: OutlineNode[];
  view: View;
  /** Its name, also where `aria-label` is left out. It counts only if the expectation gives one. */
  name?: AttributeValue;
  /** The value of a `<select>`. It too counts only if the expectation gives one. */
  choice?: AttributeValue;
  /** Set in an expectation that checks only the properties that it gives. */
  isPartial?: boolean;
  /** Set in an expectation that leaves the children free. */
  ignoresChildren?: boolean;
}

/** The roles that stand in a line of text, so that a space beside them counts. */
export const INLINE_ROLES = words("deletion insertion link");

export const FIELDS = words("combobox input searchbox spinbutton textbox");

export function isInline(node: OutlineNode | undefined): boolean {
  return node !== undefined && (node.type === "text" || INLINE_ROLES.has(node.role));
}

/** The text of a list that holds nothing else. An empty list has the text "". */
export function soleText(nodes: readonly OutlineNode[]): string | undefined {
  const [first] = nodes;
  if (!first) return "";
  return nodes.length === 1 && first.type === "text" ? plainText(first) : undefined;
}

export function plainText({ parts }: OutlineText): string {
  return parts.filter((part) => typeof part === "string").join("");
}

/** The name that a list of nodes gives to an element that is named by its content. */
export function spoken(nodes: readonly OutlineNode[]): string {
  const textOf = (node: OutlineNode): string => {
    if (node.type === "text") return plainText(node);
    return typeof node.name === "string" ? node.name : spoken(node.children);
  };
  return nodes.map(textOf).filter(Boolean).join(" ");
}
