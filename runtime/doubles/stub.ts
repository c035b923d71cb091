import type { Replacement } from "../frameworks/adapter.ts";
import type { Component, PropsOf, StubContext } from "../frameworks/types.ts";
import { FactError } from "../session/failure.ts";
import { openSessions, type Session } from "../session/session.ts";
import { describeValue, isComponent } from "./describe-value.ts";

/** A double of a component, for the `stubs` prop. What it has seen is reset for each fact. */
export interface Stub<Props> {
  /** The props of the latest render. Reading them before there was one is an error. */
  readonly props: Props;
  /** The props of each render in this fact, oldest first. */
  readonly calls: readonly Props[];
}

interface Definition {
  component: unknown;
  render: Replacement["render"];
}

const definitions = new WeakMap<object, Definition>();

/**
 * Replaces a component wherever project code renders it, in the facts that list the result in
 * `stubs`. Without `render`, it renders nothing.
 *
 * @example
 * const chart = stub(Chart, (props) => <i>{props.title}</i>);
 * <Fact stubs={[chart]}>…</Fact>
 */
export function stub<C extends Component>(
  component: C,
  render: (props: PropsOf<C>, ...context: StubContext<C>) => unknown = () => null,
): Stub<PropsOf<C>> {
  if (typeof render !== "function") {
    throw new TypeError(
      `stub() takes a function second, but got ${describeValue(render)}. Write stub(Chart, (props) => <i />).`,
    );
  }
  return define("stub", { component, render: render as () => unknown });
}

/** Records a component's props as `stub()` does, and renders the real component. */
export function spy<C extends Component>(component: C): Stub<PropsOf<C>> {
  return define("spy", { component, render: undefined });
}

/** The props of each render in a session, by stub. */
const renders = new WeakMap<Session, Map<object, unknown[]>>();

/** Starts the list that a stub's renders in this session go to. */
export function trackRenders(session: Session, double: object): unknown[] {
  const list: unknown[] = [];
  renders.set(session, (renders.get(session) ?? new Map()).set(double, list));
  return list;
}

/** There is no list for a stub that the session does not use. */
export function rendersOf(session: Session, double: object): unknown[] | undefined {
  return renders.get(session)?.get(double);
}

export function isStub(value: unknown): value is Stub<unknown> {
  return definitions.has(value as object);
}

export function definitionOf(double: Stub<unknown>): Definition {
  return definitions.get(double)!;
}

function define<Props>(maker: "stub" | "spy", definition: Definition): Stub<Props> {
  const { component } = definition;
  if (!isComponent(component)) {
    throw new TypeError(
      `${maker}() takes a component, such as ${maker}(Chart), but got ${describeValue(component)}.`,
    );
  }
  const double: Stub<Props> = {
    get calls() {
      return openSessions.flatMap((session) => (rendersOf(session, double) ?? []) as Props[]);
    },
    get props() {
      const { calls } = double;
      if (calls.length > 0) return calls.at(-1)!;
      throw new FactError(
        `${maker}(${nameOf(component)}) has no \`props\`, because it has not rendered. ${whyUnrendered(double)}`,
      );
    },
  };
  // Printing a stub must not throw.
  Object.defineProperty(double, "props", { enumerable: false });
  definitions.set(double, definition);
  return double;
}

function whyUnrendered(double: object): string {
  if (openSessions.length === 0) return "Read them while a fact runs, in a <Run> or a <WaitFor>.";
  if (!openSessions.some((session) => rendersOf(session, double))) {
    return "It is not in this fact's `stubs`, or a later one there replaces the same component.";
  }
  return "If it renders later, read them in a <WaitFor>. What a dependency renders by itself cannot be reached.";
}

/** Wrappers such as `memo()` and `forwardRef()` keep the named function inside. */
function nameOf(component: unknown): string {
  if (!component) return "…";
  const { displayName, name, __name, type, render } = component as Record<string, unknown>;
  const own = displayName || name || __name;
  return own && typeof own === "string" ? own : nameOf(type ?? render);
}
