import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import type { StepTag } from "../shared/tags/table.ts";
import { uncompiled, type Tag } from "./uncompiled.ts";

export type { Tag };

/** What a step does. */
interface Behavior<Props> {
  /** Called for each step before the first one runs. */
  prepare?(session: Session, step: Step<Props>): void | Promise<void>;
  run(session: Session, props: Props, step: Step<Props>): void | Promise<void>;
}

const behaviors = new WeakMap<object, Behavior<never>>();

/**
 * Makes the tag of a step, which also needs a row in `shared/tags/table.ts`. `npm run tags` then
 * exports it and declares its global. A step loads a heavy library only once it runs.
 */
export function defineStep<Props>(name: StepTag, behavior: Behavior<Props>): Tag<Props> {
  const tag = uncompiled(name);
  behaviors.set(tag, behavior as Behavior<never>);
  return tag;
}

export function behaviorOf(tag: Tag<never>): Behavior<object> {
  return behaviors.get(tag) as Behavior<object>;
}
