import type { File, JSXAttribute, JSXElement, JSXSpreadAttribute } from "@babel/types";
import type { StepTag } from "../../runtime/shared/tags/table.ts";
import type { Jsx } from "../syntax/jsx.ts";
import type { Path } from "../syntax/walk.ts";

/** What a file declares. Each `node` has its source range in `start` and `end`. */
export interface Analysis {
  /** The text that the ranges refer to. It has the length of the source as given. */
  source: string;
  ast: File;
  /** In source order. */
  facts: Fact[];
  groups: Group[];
  /** The fragments that hold facts. */
  fragments: Jsx[];
  /** Every identifier in the file, and every component's element, by name. */
  identifiers: ReadonlyMap<string, readonly Path[]>;
}

export type Prop = JSXAttribute | JSXSpreadAttribute;

/** A `<Facts>`. */
export interface Group {
  node: JSXElement;
  path: Path;
  props: JSXAttribute[];
}

export interface Fact {
  node: JSXElement;
  path: Path;
  line: number;
  props: JSXAttribute[];
  steps: Step[];
  /** The test's title. It is absent where `name` is an expression. */
  title?: string;
  /** Whether the title is made up and can only be numbered when the file runs. */
  numberedLate?: boolean;
}

export interface Step {
  tag: StepTag;
  node: JSXElement;
  line: number;
  props: Prop[];
  /** The outermost JSX of components, and all other JSX, among the children of expected output. */
  markup: Jsx[];
}
