// The one part of recording that every fact loads.
import type { TestContext } from "vitest";
import type { ExpectedOutputProps } from "../output/props.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Step } from "../session/step.ts";
import { defaultTestTimeout, updateMode } from "../vitest-internals.ts";
import { META_KEY, type Recording } from "../shared/recording.ts";
import type { Session } from "../session/session.ts";
import { watchLongTimers } from "./quiet.ts";

/** Where a fact stands in its source. Only the plugin, which can write there, gives it. */
export type Origin = Pick<Recording, "file" | "fact" | "rows">;

/** What one expectation asks to have written. */
export type Result = Pick<Recording, "change" | "remarks">;

/** An `<ExpectedOutput>` that has begun to wait for its output. */
export interface OutputCheck {
  props: ExpectedOutputProps;
  expected: MarkupNode[];
  capture(): MarkupNode[] | undefined;
  /** Resolves when the expectation holds. */
  wait: Promise<void>;
  /** Whether an error of `wait` says no more than that the output differs. */
  isMismatch(error: unknown): boolean;
}

/** Takes the recordings of one run of a fact. */
export interface Target {
  /** Whether expectations that differ are rewritten too. */
  updates: boolean;
  /** @param step The expectation that changes. Without one, a new one follows the last step. */
  send(result: Result, step?: Step): void;
}

const targets = new WeakMap<Session, Target>();

/** There is none where nothing may be written: in CI, without the plugin, or for a `fails` fact. */
export function targetOf(session: Session): Target | undefined {
  return targets.get(session);
}

export function openTarget(
  session: Session,
  { task }: TestContext,
  origin: Origin | undefined,
  steps: readonly Step[],
): void {
  const mode = updateMode();
  if (!origin || mode === "none" || task.fails) return;
  const meta = task.meta as { [META_KEY]?: Recording[] };
  // What a failed try recorded does not count.
  if (task.result?.retryCount) delete meta[META_KEY];
  targets.set(session, {
    updates: mode === "all",
    send(result, step) {
      const index = step ? steps.indexOf(step) : steps.length;
      (meta[META_KEY] ??= []).push({ ...origin, step: index, ...result });
    },
  });
}

/** Waits for an expectation. Under `-u`, one that waits in vain is updated instead of failing. */
export async function holdOrUpdate(
  session: Session,
  step: Step,
  check: OutputCheck,
): Promise<void> {
  const target = targets.get(session);
  if (!target?.updates) return check.wait;
  const early = watchLongTimers(session, check.capture);
  try {
    await check.wait;
    target.send({}, step);
  } catch (error) {
    if (!check.isMismatch(error)) throw error;
    const { update } = await import("./record.ts");
    target.send(await update(session, check, error as Error, early.output), step);
  } finally {
    early.stop();
  }
}

const UPDATE_TIMEOUT = 60_000;

/** Each expectation that is updated first waits in vain, and a few such waits outlast a test. */
export function timeToUpdate({ fails }: { fails?: unknown }): { timeout?: number } {
  const usual = defaultTestTimeout();
  const isShort = usual !== undefined && usual > 0 && usual < UPDATE_TIMEOUT;
  return updateMode() === "all" && isShort && !fails ? { timeout: UPDATE_TIMEOUT } : {};
}
