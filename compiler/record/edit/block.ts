import type { Comment, JSXElement } from "@babel/types";
import type { Edit } from "../../../runtime/shared/recording.ts";
import type { Range } from "../../syntax/walk.ts";
import type { Dialect } from "../jsx/dialect.ts";

/** One `<ExpectedOutput>` while it is being edited. */
export interface Block {
  source: string;
  dialect: Dialect;
  comments: readonly Comment[];
  /** Its elements by offset, itself under `ROOT`. */
  elements: ReadonlyMap<number, JSXElement>;
  edits: ReadonlyMap<JSXElement, Edit>;
  /** The children that a new element or another parent takes over. */
  moved: ReadonlySet<object>;
  /** A range of the source, with the edits inside it applied. */
  textOf(range: Range): string;
}
