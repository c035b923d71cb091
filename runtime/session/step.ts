import type { StepTag } from "../shared/tags/table.ts";
import type { Session } from "./session.ts";

/** One child of a `<Fact>`, as the compiler wrote it. */
export interface Step<Props = object> {
  tag: StepTag;
  line: number;
  /** Evaluates the tag's props, when their turn has come. */
  props: () => Props;
  /** Its stack starts at the tag in the user's file. */
  site: { stack?: string };
}

/** What a tag does. Each file in runtime/steps exports one. */
export interface StepKind<Props> {
  /** Called for each step before the first one runs. */
  prepare?(session: Session, step: Step<Props>): void | Promise<void>;
  run(session: Session, props: Props, step: Step<Props>): void | Promise<void>;
}
