import type { Item } from "../normalize/whitespace.ts";

/**
 * - `missing`, `unexpected`: a node that only one side has.
 * - `wrapper`: an element that only one side has, around content that both have.
 * - `order`: a node that stands at another place among its siblings.
 * - `tag`, `text`: an element's name, or a text.
 * - `whitespace`: a space in front of the node that only one side has.
 * - `attribute`, `class`, `style`: one attribute, class or declaration.
 * - `ref`: a generated id that breaks the links that `:ref` names.
 */
export type DifferenceKind =
  | "missing"
  | "unexpected"
  | "wrapper"
  | "order"
  | "tag"
  | "text"
  | "whitespace"
  | "attribute"
  | "class"
  | "style"
  | "ref";

/** One way in which the actual markup is not what was expected. */
export interface Difference {
  kind: DifferenceKind;
  /** Where it is, such as `ul > li:nth-of-type(2)[class]` or `p > #text`. */
  path: string;
  /** What was expected there, or `null` for nothing. */
  expected: string | null;
  /** What is there, or `null` for nothing. */
  actual: string | null;
}

/** A difference of one node, before its path is known. */
export interface Change extends Omit<Difference, "path"> {
  attribute?: string;
  /** A sentence for the report, where the two values do not tell why they clash. */
  reason?: string;
}

/** An expected child and the actual one that it was compared with. One of them may be absent. */
export interface Pairing {
  expected?: Item;
  actual?: Item;
  /** The differences of this node itself. */
  changes: Change[];
  /** The pairings of its children. Empty where they all match, unless they hold a `:ref`. */
  children: Pairing[];
  /** Whether it, or anything below it, differs. */
  differs: boolean;
  /** Set where the children were matched in any order. */
  unordered?: boolean;
}
