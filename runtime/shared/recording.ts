// What a worker tells the main process. It is JSON, and holds no path.
import type { Tag } from "./markup/elements.ts";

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
  /** A run without one has nothing to write, so no other run of the block may. */
  change?: Change;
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

/** A first recording is a change too: it edits an expectation that is empty and still to be added. */
export interface Change {
  /** Where the markup goes: into a new expectation, or the children or `html` of one that is there. */
  target: "new" | "children" | "html";
  outline?: boolean;
  /** The first one is that of the `<ExpectedOutput>` itself. */
  edits: [Edit, ...Edit[]];
  /** The same markup for an `html` string, if the target can be one and a parser reads it back. */
  html?: Line[];
}

/** A line of HTML, and how many levels it is indented. */
export interface Line {
  depth: number;
  html: string;
}

/** Stands for the `<ExpectedOutput>` itself, where an element inside it has its offset. */
export const ROOT = -1;

/** What changes in one written element. What it leaves out stays as it is. */
export interface Edit extends Partial<Tag> {
  at: number;
  namespace: Tag["namespace"];
  /** Values by DOM name. `null` removes an attribute. */
  attributes: [name: string, value: Value | null][];
  /** The properties of its `style` that still hold. */
  keptStyles?: string[];
  children?: Child[];
}

/** An attribute's value. `false` says that it must be absent, which only `diff:partial` needs. */
export type Value = string | false;

/** A text, in which every space matters, an element to be printed, or what is written already. */
export type Child = string | NewElement | Kept;

export interface NewElement extends Tag {
  attributes: [name: string, value: Value][];
  children: Child[];
}

/** A child of a JSX element, as it is written. Comments and layout do not count as children. */
export interface Kept {
  parent: number;
  index: number;
}

export function isNewElement(child: Child | undefined): child is NewElement {
  return typeof child === "object" && "name" in child;
}

export function isKept(child: Child): child is Kept {
  return typeof child === "object" && "index" in child;
}

/** The children that some edits or new elements list, at any depth and in document order. */
export function descendantsOf(parents: readonly { children?: Child[] }[]): Child[] {
  return parents
    .flatMap(({ children = [] }) => children)
    .flatMap((child) => (isNewElement(child) ? [child, ...descendantsOf([child])] : [child]));
}
