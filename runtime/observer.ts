// How a gallery run learns what the steps of a fact do. In any other run there is no observer.
import type { Comparison } from "./markup/compare/compare.ts";
import type { Session } from "./session/session.ts";
import type { Step } from "./session/step.ts";
import type { MarkupNode } from "./shared/markup/tree.ts";

export interface Observer {
  /** A step starts, so the one before it has passed. */
  onStep(step: Step): void;
  /** The step is about these elements. A later call for the same locator replaces them. */
  onFound(locator: object, elements: readonly Element[]): void;
  /** An `<ExpectedOutput>` has compared. A later call replaces this one. */
  onCompared(compared: Compared): void;
  /** The last step has passed. Without this call, the step that started last has failed. */
  onPassed(): void;
  /** The Setup is about to be unmounted. */
  onClose(): void;
}

export interface Compared {
  expected: readonly MarkupNode[];
  actual: readonly MarkupNode[];
  comparison: Comparison;
  /** Whether the actual nodes are the matches of a locator, and not the whole output. */
  separateRoots: boolean;
  /** Whether both sides are outlines, which cannot be drawn as pages. */
  outline?: boolean;
}

const observers = new WeakMap<Session, Observer>();

export function observe(session: Session, observer: Observer): void {
  observers.set(session, observer);
}

export function observerOf(session: Session): Observer | undefined {
  return observers.get(session);
}
