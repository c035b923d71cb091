import type { ElementType, FC, ReactNode } from "react";
import type { Doubles, Replacement } from "../adapter.ts";
import { isBeingReplaced, renderInPlaceOf } from "../replacing.ts";
import { assertRouted, routeFactories } from "../routing.ts";
import { createElement, React } from "./client.ts";
import { contextReadBy, withFallback } from "./fallback.ts";
import { containerOf } from "./internals.ts";
import { Aside } from "./mount.ts";

type Props = Record<string, unknown>;

/** The inside of what `memo()` and `lazy()` return. */
interface Exotic {
  $$typeof?: symbol;
  type?: unknown;
  compare?: (before: object, after: object) => boolean;
  _init(payload: unknown): unknown;
}

const MEMO = Symbol.for("react.memo");
const LAZY = Symbol.for("react.lazy");

/** What React itself reads from a component. */
const REACT_STATICS =
  /^(\$\$typeof|_.*|render|type|compare|defaultProps|propTypes|(child)?contextTypes?|getDerivedState.*)$/i;

interface StandIns {
  /** Gives the type that renders in place of a component. */
  lookUp(type: unknown): unknown;
  containers: Set<Element | undefined>;
}

/** Those of the running fact, or of each `render()` in the running test, oldest first. */
const active: StandIns[] = [];

/** Keeps the latest stand-ins for a root, whatever a later `render()` brings. */
export function keepStandIns(container: Element): void {
  active.at(-1)?.containers.add(container);
}

function standInFor(type: unknown, element: object): unknown {
  const own =
    active.length > 1
      ? active.find(({ containers }) => containers.has(containerOf(element)))
      : undefined;
  return (own ?? active.at(-1))?.lookUp(type) ?? type;
}

/**
 * Makes the elements of project code look up their `type` when React reads it, instead of when
 * they are made. So an element in a module's route table is stubbed, and one that outlives a fact
 * is real again.
 */
export function routeElements(): () => void {
  return routeFactories((factory) => (type, ...rest) => {
    const element = factory(type, ...rest);
    const isComponent = typeof type === "function" || typeof type === "object";
    if (!isComponent || isBeingReplaced(type) || !React.isValidElement(element)) return element;
    if (element.type === type) return withLateType(element);
    // Emotion hides a component that has a `css` prop inside one of its own.
    const standIn = standInFor(type, element);
    return standIn === type ? element : factory(standIn, ...rest);
  });
}

function withLateType(element: { type: unknown }): object {
  const descriptors = Object.getOwnPropertyDescriptors(element);
  if (descriptors.type.get) return element;
  const { type } = element;
  const get = (): unknown => standInFor(type, element);
  return Object.freeze(
    Object.defineProperties({}, { ...descriptors, type: { enumerable: true, get } }),
  );
}

/** Puts a fact's doubles in place of the components that they stand for. Returns a function that undoes it. */
export function applyStandIns({ stubs, fallback }: Doubles): () => void {
  if (stubs.size) assertRouted();
  // React remounts a component whose type changes, so each stand-in is made once.
  const made = new Map<unknown, unknown>();
  const lookUp = (type: unknown): unknown => {
    if (!made.has(type)) made.set(type, make(type));
    return made.get(type);
  };
  const make = (type: unknown): unknown => {
    if (type == null) return type;
    const replacement = stubs.get(type);
    const exotic = type as Exotic;
    if (replacement) {
      const standIn = recording(type, replacement);
      const isMemo = exotic.$$typeof === MEMO;
      return withStatics(isMemo ? React.memo(standIn, exotic.compare) : standIn, type);
    }
    if (exotic.$$typeof === MEMO && lookUp(exotic.type) !== exotic.type) {
      return React.memo(lookUp(exotic.type) as FC, exotic.compare);
    }
    if (exotic.$$typeof === LAZY) {
      return { ...exotic, _init: (payload: unknown) => lookUp(exotic._init(payload)) };
    }
    const context = fallback && contextReadBy(type);
    return context ? withFallback(type as ElementType, context, fallback) : type;
  };

  const standIns: StandIns = {
    lookUp: stubs.size || fallback ? lookUp : (type) => type,
    containers: new Set(),
  };
  active.push(standIns);
  return () => void active.splice(active.indexOf(standIns), 1);
}

/** Parents tell their children apart by marks such as `displayName` or MUI's `muiName`. */
function withStatics(standIn: object, real: {}): object {
  const { displayName, name } = real as { displayName?: string; name?: string };
  const statics = Object.entries(real).filter(([key]) => !REACT_STATICS.test(key));
  return Object.assign(standIn, { displayName: displayName ?? name }, Object.fromEntries(statics));
}

function recording(real: unknown, { record, render }: Replacement): FC<Props> {
  const renderContent = (props: Props): ReactNode => {
    if (!render) return createElement(real as ElementType, props);
    return renderInPlaceOf(real, () => render(props as never) as ReactNode);
  };
  return React.forwardRef<unknown, Props>(function Stub(given, ref) {
    const props = React.useMemo(() => (ref ? { ...given, ref } : given), [given, ref]);
    const probe = createElement(RenderProbe, { onCommit: () => record(props) });
    return createElement(React.Fragment, null, probe, renderContent(props));
  });
}

/**
 * Reports on commit, so that a render that React repeats or throws away is no call. As the first
 * sibling of the content it reports before any stub inside that, and before every other effect.
 */
function RenderProbe({ onCommit }: { onCommit(): void }): null {
  const isAside = React.useContext(Aside);
  React.useInsertionEffect(() => {
    if (!isAside) onCommit();
  });
  return null;
}
