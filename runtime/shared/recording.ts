// What a worker tells the main process. It is JSON, and holds no path.
import type { Namespace } from "./markup/tree.ts";

/** The key in `task.meta` under which a test lists its recordings. */
export const META_KEY = "vitestFactsRecordings";

/** What one run of a fact asks of one block of its source. */
export interface Recording {
  /** The plugin's name for one file with one content. */
  file: string;
  /** The offset of the `<Fact>`. */
  fact: number;
  /** How many tests that `<Fact>` declared. In a loop it is one for each row. */
  rows: number;
  /** The index of the `<ExpectedOutput>` among its steps, be it one still to be added. */
  step: number;
  change: Change;
  remarks?: Remarks;
}

/** What the user should know about a recording, if it is written. */
export interface Remarks {
  /** Sentences that are printed under the recording's place. */
  warnings: string[];
  /** The patterns, as source code, of the generated class names in it. */
  hashClasses: string[];
  /** About how many lines the same output would take as an outline. */
  outlineLines?: number;
}

export type Change =
  /** This run has nothing to write, so no other run of the block may. */
  | { kind: "keep" }
  | { kind: "add"; output: Piece[]; outline?: boolean }
  | { kind: "edit"; edits: Edit[] }
  | { kind: "html"; output: Piece[] };

/** Stands for the `<ExpectedOutput>` itself, where an element inside it has its offset. */
export const ROOT = -1;

/** What changes in one JSX element. */
export interface Edit {
  at: number;
  namespace: Namespace;
  rename?: string;
  /** Values by DOM name. `null` removes an attribute. */
  attributes?: [name: string, value: Value | null][];
  /** The properties of its `style` that still hold. */
  keptStyles?: string[];
  children?: Piece[];
}

/** An attribute's value. `false` says that it must be absent, which only `diff:partial` needs. */
export type Value = string | false;

/** A child in the new source: an element or a text to be printed, or one that is written already. */
export type Piece = NewElement | NewText | Kept;

export interface NewElement {
  type: "element";
  name: string;
  namespace: Namespace;
  attributes: [name: string, value: Value][];
  children: Piece[];
  /** In an `html` expectation, which of its elements this one was, counted in document order. */
  was?: number;
}

/** Every space in it matters. */
interface NewText {
  type: "text";
  text: string;
}

/** A child of a JSX element, as it is written. Comments and layout do not count as children. */
export interface Kept {
  type: "kept";
  parent: number;
  index: number;
}
