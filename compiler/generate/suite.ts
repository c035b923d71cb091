import type { Request } from "../../runtime/shared/generate.ts";
import type { Style } from "../print/style.ts";
import type { Child } from "./code.ts";
import type { Plan } from "./plan/candidates.ts";
import type { Reason } from "./reasons.ts";

/** The fact file of one component file, as it takes shape. */
export interface Suite {
  /** The fact file to write. */
  file: string;
  /** The file beside it that Vitest runs meanwhile. */
  draft: string;
  style: Style;
  lineEnd: string;
  /** A `@jsxImportSource` comment, or nothing. */
  pragma: string;
  groups: Group[];
}

/** The facts of one component. */
export interface Group {
  plan: Plan;
  readsClock: boolean;
  /** Whether its facts render it inside parents. */
  isNested: boolean;
  /** None until the component has been tried. The others are variants of the first. */
  facts: Fact[];
}

export interface Fact {
  name: string;
  setup: Child;
  /** What it asks for. These requests are left open. */
  requests: Request[];
  /** The source of its `<ExpectedOutput>`, once that is recorded. */
  expected?: string;
  isProven?: boolean;
  todo?: Reason;
}
