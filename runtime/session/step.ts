import type { StepTag } from "../shared/tags/table.ts";

/** One child of a `<Fact>`, as the compiler wrote it. */
export interface Step<Props = object> {
  tag: StepTag;
  line: number;
  /** Evaluates the tag's props, when their turn has come. */
  props: () => Props;
  /** Its stack starts at the tag in the user's file. */
  site: { stack?: string };
}
