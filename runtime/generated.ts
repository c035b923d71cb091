// What compiled fact files call. The compiler and this module change together.
import { beforeEach, type TestContext } from "vitest";
import { openFile, type FileOptions } from "./fact/open-file.ts";
import { countOwn } from "./fact/own-tasks.ts";
import { runFact } from "./fact/run-fact.ts";
import { element } from "./markup/read/from-jsx.ts";
import { timeToUpdate } from "./record/target.ts";
import type { Step } from "./session/step.ts";
import type { ContextProps } from "./fact/context-props.ts";
import type { StepTag } from "./shared/tags/table.ts";
import { ONE_AT_A_TIME } from "./vitest-internals.ts";

export { openDom } from "./fact/open-file.ts";

/** @internal */
export interface Runner {
  /**
   * The options of a fact's `test()` or a group's `describe()`.
   * @param at As for `run`. It counts the tests that a loop declares, which may not all run.
   */
  options(options?: object, at?: number): object;
  /** Hands a group's context props to the facts of the `describe()` that this is called in. */
  group(context: () => ContextProps): void;
  /** What follows a title that a loop has used before: nothing, then " (2)", " (3)" and so on. */
  repeat(title: string): string;
  /** @param at The offset of the `<Fact>`, in a file that the plugin compiled. */
  run(test: TestContext, context: ContextProps, steps: readonly Step[], at?: number): Promise<void>;
  step(tag: StepTag, line: number, props?: () => object): Step;
  element: typeof element;
}

/** @internal */
export async function open({
  fileId,
  ...options
}: FileOptions & { fileId?: string }): Promise<Runner> {
  const file = await openFile(options);
  const repeats = new Map<string, number>();
  const rows = new Map<number, number>();
  return {
    options(given = {}, at) {
      if (at !== undefined) {
        rows.set(at, (rows.get(at) ?? 0) + 1);
        countOwn();
      }
      return {
        ...timeToUpdate(given),
        // An undefined `timeout` or `retry` would override the project's.
        ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
        ...ONE_AT_A_TIME,
      };
    },
    group,
    repeat(title) {
      const count = (repeats.get(title) ?? 0) + 1;
      repeats.set(title, count);
      return count === 1 ? "" : ` (${count})`;
    },
    run(test, context, steps, at) {
      const inherited = [...(groupsOf.get(test.task) ?? [])].map((evaluate) => evaluate());
      const origin =
        fileId && at !== undefined ? { file: fileId, fact: at, rows: rows.get(at)! } : undefined;
      return runFact(file, { test, contexts: [...inherited, context], steps, origin });
    },
    step,
    element,
  };
}

/** Filled by hooks, which run outermost first, so a group reaches facts that a helper declared. */
const groupsOf = new WeakMap<object, Set<() => ContextProps>>();

function group(context: () => ContextProps): void {
  countOwn();
  beforeEach(({ task }) => {
    groupsOf.set(task, (groupsOf.get(task) ?? new Set()).add(context));
  });
}

function step(tag: StepTag, line: number, props: () => object = () => ({})): Step {
  const site = new Error();
  Error.captureStackTrace?.(site, step);
  return { tag, line, props, site };
}
