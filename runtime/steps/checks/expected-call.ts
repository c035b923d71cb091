import { vi } from "vitest";
import { isStub, rendersOf, type Stub } from "../../doubles/stub.ts";
import { list } from "../../locate/candidates.ts";
import { FactError, misuse, wrongValue } from "../../session/failure.ts";
import type { Session } from "../../session/session.ts";
import { showValue } from "../../shared/show-value.ts";
import { NotYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep } from "../define-step.ts";
import { holdsAtRest } from "./at-rest.ts";
import { checkCount, countOf, isEqual } from "./matching.ts";

type Callee = ((...args: never[]) => unknown) | { mock: { calls: unknown[] } } | Stub<unknown>;

/** The arguments of one call. A component is called with its props. */
type ArgsOf<Fn> = Fn extends { mock: { calls: (infer Args)[] } }
  ? Readonly<Args>
  : Fn extends (...args: infer Args) => unknown
    ? Readonly<Args>
    : Fn extends Stub<infer Props>
      ? readonly [Props]
      : never;

export interface ExpectedCallProps<Fn> extends WaitProps {
  /** A `vi.fn()`, a function that `vi.spyOn()` watches, or a stub or spy in the fact's `stubs`. */
  fn: Fn;
  /** How many calls there are. Without it, there must be at least one. */
  times?: number;
  /** The arguments of the latest call, compared as by `toEqual`. */
  args?: NoInfer<ArgsOf<Fn>>;
  /** The arguments of every call, in order. */
  calls?: readonly NoInfer<ArgsOf<Fn>>[];
}

type Call = readonly unknown[];
type Props = Omit<ExpectedCallProps<unknown>, "args" | "calls"> & {
  args?: Call;
  calls?: readonly Call[];
};

/** Vitest numbers the calls of all mocks in one row. This is where that row stood when a fact began. */
const starts = new WeakMap<Session, number>();

/**
 * Checks that a mock was called during this fact. It waits for the call.
 *
 * @example
 * <ExpectedCall fn={onSave} times={1} args={[{ name: "Ada" }]} />
 */
export const ExpectedCall: <Fn extends Callee>(props: ExpectedCallProps<Fn>) => never =
  defineStep<Props>("ExpectedCall", {
    prepare(session) {
      const marker = vi.fn();
      marker();
      starts.set(session, marker.mock.invocationCallOrder[0]!);
    },

    async run(session, props) {
      checkValues(props);
      const read = callsOf(session, props.fn);
      const attempt = (): NotYet | undefined => mismatchOf(props, read());
      const isExact = props.times !== undefined || props.calls !== undefined;
      await (isExact ? holdsAtRest : waitUntil)(session, attempt);
    },
  }) as () => never;

function checkValues({ times, args, calls }: Props): void {
  checkCount("times", times);
  if (args !== undefined && !Array.isArray(args)) {
    throw wrongValue("args", 'the list of arguments, such as args={["Ada"]}', args);
  }
  if (calls !== undefined && !(Array.isArray(calls) && calls.every(Array.isArray))) {
    throw wrongValue("calls", 'a list of arguments for each call, such as [["a"], ["b"]]', calls);
  }
  if (times === 0 && args) {
    throw misuse("`times={0}` says that there is no call, so there are no `args`. Remove one.");
  }
}

/** Returns a function that lists the calls which this fact has made. */
function callsOf(session: Session, fn: unknown): () => Call[] {
  if (isStub(fn)) {
    const renders = rendersOf(session, fn);
    if (renders) return () => renders.map((props) => [props]);
    throw misuse("`fn` is not in this fact's `stubs`, so it sees no renders. Add it there.");
  }
  if (!vi.isMockFunction(fn)) throw wrongValue("fn", "a vi.fn(), a vi.spyOn() or a stub", fn);
  const start = starts.get(session)!;
  return () => fn.mock.calls.filter((_, index) => fn.mock.invocationCallOrder[index]! > start);
}

function mismatchOf({ times, args, calls }: Props, made: Call[]): NotYet | undefined {
  const fail = (expectation: () => string, expected?: unknown, actual?: unknown): NotYet =>
    new NotYet(() => {
      const found = made.length
        ? `${countOf(made.length, "call")}:${list(made, showCall)}`
        : "none.";
      const diff = expected && made.length ? { expected, actual } : undefined;
      return new FactError(`Expected ${expectation()}, but this fact made ${found}`, { diff });
    });

  if (calls) {
    const expectation = (): string =>
      [countOf(calls.length, "call"), ...calls.map(showCall)].join(" ");
    return isEqual(made, calls) ? undefined : fail(expectation, calls, made);
  }
  if (times !== undefined && made.length !== times) return fail(() => countOf(times, "call"));
  if (args && !isEqual(made.at(-1), args)) {
    return fail(() => `the latest call to be ${showCall(args)}`, args, made.at(-1));
  }
  return times === undefined && made.length === 0 ? fail(() => "a call") : undefined;
}

function showCall(call: Call): string {
  return `(${call.map((argument) => showValue(argument)).join(", ")})`;
}
