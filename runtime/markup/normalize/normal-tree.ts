// The form in which trees are compared. Each node points back to what it was made from.
import type { WhitespaceMode } from "../../shared/markup/directives.ts";
import type { Tag } from "../../shared/markup/elements.ts";
import type {
  AttributeValue,
  MarkupElement,
  MarkupNode,
  Matcher,
} from "../../shared/markup/tree.ts";

export type NormalNode = NormalElement | NormalText;

export interface NormalElement extends Tag {
  type: "element";
  raw: MarkupElement;
  /** Without the ignored ones. An attribute's directives are folded into its rule. */
  attributes: Map<string, Rule>;
  directives: Directives;
  /** The children, with adjacent texts joined and their whitespace untouched. */
  content: NormalNode[];
  /** The value that an actual form control has without a `value` attribute. */
  impliedValue?: string;
  /** A second reading of an actual element's style, which an expectation may match instead. */
  writtenStyle?: string;
  /** Whether a `:ref` stands on it or below it. */
  hasRefs: boolean;
}

export interface NormalText {
  type: "text";
  raw: MarkupNode[];
  /** One string, unless matchers stand among the text. */
  parts: (string | Matcher)[];
}

/** What an attribute must be: all that is set must hold. An actual attribute has only `value`. */
export interface Rule {
  value?: AttributeValue;
  ignore?: boolean;
  ignoreCase?: boolean;
  pattern?: string;
  ref?: string;
}

export interface Directives {
  ignoreAttributes?: boolean;
  /** Also set by `diff:ignore`, and by `diff:partial` where no children are written. */
  ignoreChildren?: boolean;
  partial?: boolean;
  unordered?: boolean;
  regex?: boolean;
  ignoreCase?: boolean;
  whitespace?: WhitespaceMode;
}

/** An attribute's value, where it is plain text. */
export function valueOf(element: NormalElement, name: string): string | undefined {
  const value = element.attributes.get(name)?.value;
  return typeof value === "string" ? value : undefined;
}

/** The text of a node, without its matchers. */
export function textOf({ parts }: NormalText): string {
  if (parts.length === 1 && typeof parts[0] === "string") return parts[0];
  return parts.filter((part) => typeof part === "string").join("");
}

/** The elements of a tree in document order. */
export function elementsOf(nodes: readonly NormalNode[]): NormalElement[] {
  return nodes.flatMap((node) => (node.type === "text" ? [] : [node, ...elementsOf(node.content)]));
}

/** Splits at ASCII whitespace. A non-breaking space separates nothing. */
export function tokensOf(list: string): string[] {
  return list.match(/[^ \t\n\f\r]+/g) ?? [];
}
