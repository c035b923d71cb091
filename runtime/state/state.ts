import { onTestFinished } from "vitest";
import { openSessions } from "../session/session.ts";
import { changedValue } from "./changed-value.ts";
import { frozenCopy, withKey } from "./frozen.ts";
import { setupOf } from "../frameworks/mount.ts";

/** The props that bind a component to a state: its value, and a handler that sets it. */
type Binding<T, ValueProp extends string, ChangeProp extends string> = { [P in ValueProp]: T } & {
  [P in ChangeProp]: (next: unknown) => void;
};

/** A value that a Setup renders and that steps and components change. */
export interface State<T> {
  /** The current value. Plain objects, arrays, Sets, Maps and Dates in it are frozen. */
  readonly value: T;
  /** Every value that it has had in this fact, the initial one first. */
  readonly history: readonly T[];
  /** Sets the value. The Setup renders again without remounting. */
  readonly set: (next: T) => void;
  /** A view of one property. Setting it copies the path to it and keeps the other references. */
  at<Key extends keyof T>(key: Key): State<T[Key]>;
  /**
   * Props for two-way binding, to spread on a component. The handler takes a value or a DOM event.
   *
   * @example
   * <input {...name.bind()} />
   * <Switch {...on.bind("checked", "onCheckedChange")} />
   */
  bind<ValueProp extends string = "value", ChangeProp extends string = "onChange">(
    valueProp?: ValueProp,
    changeProp?: ChangeProp,
  ): Binding<T, NoInfer<ValueProp>, NoInfer<ChangeProp>>;
}

/** One `state()`. A fact's changes are kept apart from it, so that they can be dropped. */
interface Cell {
  initial: unknown;
}

interface Change {
  /** The whole value after the change. */
  value: unknown;
  /** The view that was set. */
  path: readonly PropertyKey[];
}

const changes = new Map<Cell, Change[]>();

export function resetStates(): void {
  changes.clear();
}

/**
 * Makes a value for a Setup to render. It starts from `initial` in each fact.
 *
 * @example
 * const order = state({ customer: { name: "Ada" } });
 * <Setup><NameField {...order.at("customer").at("name").bind()} /></Setup>
 */
export function state<T>(initial: T): State<T> {
  return view({ initial: frozenCopy(initial) }, []);
}

function view<T>(cell: Cell, path: readonly PropertyKey[]): State<T> {
  const pick = (whole: unknown): T =>
    path.reduce(
      (value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key],
      whole,
    ) as T;
  const read = (): T => {
    const peek = (): T => pick(current(cell));
    for (const session of openSessions) setupOf(session).root?.track?.(peek);
    return peek();
  };
  const set = (next: T): void => write(cell, path, next);
  const onChange = (valueProp: string) => (next: unknown) =>
    set(changedValue(next, valueProp, pick(cell.initial)) as T);

  return {
    get value() {
      return read();
    },
    get history() {
      read();
      const values = [pick(cell.initial)];
      for (const change of changes.get(cell) ?? []) {
        const value = pick(change.value);
        // A change to a neighbour is no event in the history of this view.
        const isOwn = path.every((key, depth) => change.path[depth] === key);
        if (isOwn || !Object.is(value, values.at(-1))) values.push(value);
      }
      return values;
    },
    set,
    at: (key) => view(cell, [...path, key]),
    bind: (valueProp, changeProp) =>
      ({
        [valueProp ?? "value"]: read(),
        [changeProp ?? "onChange"]: handlerFor(cell, path, valueProp ?? "value", onChange),
      }) as never,
  };
}

/** Handlers keep their identity, or an effect that depends on one would run after each change. */
const handlers = new WeakMap<Cell, Map<string, unknown>>();

function handlerFor(
  cell: Cell,
  path: readonly PropertyKey[],
  valueProp: string,
  make: (valueProp: string) => unknown,
): unknown {
  const known = handlers.get(cell) ?? new Map<string, unknown>();
  handlers.set(cell, known);
  const key = JSON.stringify([valueProp, ...path.map(String)]);
  if (!known.has(key)) known.set(key, make(valueProp));
  return known.get(key);
}

function current(cell: Cell): unknown {
  const latest = changes.get(cell)?.at(-1);
  return latest ? latest.value : cell.initial;
}

function write(cell: Cell, path: readonly PropertyKey[], next: unknown): void {
  if (openSessions.length === 0) resetAfterTest();
  const before = current(cell);
  const value = withKey(before, path, frozenCopy(next));
  const log = changes.get(cell) ?? [];
  log.push({ value, path });
  changes.set(cell, log);
  if (!Object.is(value, before))
    for (const session of openSessions) setupOf(session).root?.refresh();
}

/** A hook or a plain test may set a state before anything is rendered. */
function resetAfterTest(): void {
  try {
    onTestFinished(resetStates);
  } catch {
    throw new Error(
      "A state() starts afresh in each test, so it cannot be set outside one. " +
        "Pass the value to state(), or set it in beforeEach() or with <Update>.",
    );
  }
}
