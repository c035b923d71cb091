import type { Item } from "../normalize/whitespace.ts";
import type { Scope } from "./scope.ts";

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

/**
 * Where another partner would fit an expected element about as well. With `element` its content is
 * in no doubt, as when the two candidates are nested. With `subtree` it is.
 */
export type Doubt = "element" | "subtree";

/**
 * An expected child and the actual one that it was compared with. One of them may be absent.
 * Pairings nest as the actual tree does: a new wrapper has its content as `children`, and the
 * content of a lost wrapper follows it.
 */
export interface Pairing {
  expected?: Item;
  actual?: Item;
  /** How the two were compared. */
  scope: Scope;
  /** The differences of this node itself. */
  changes: Change[];
  /** The pairings of its children. Empty where they all match, unless they hold a `:ref`. */
  children: Pairing[];
  /** Whether it, or anything below it, differs. */
  differs: boolean;
  /** Set where the children were matched in any order. */
  unordered?: boolean;
  doubt?: Doubt | undefined;
}
