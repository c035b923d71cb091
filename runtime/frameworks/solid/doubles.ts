import {
  createComponent,
  createRenderEffect,
  mergeProps,
  useContext,
  type Component,
  type Context,
  type JSX,
} from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Doubles, Replacement } from "../adapter.ts";
import { isBeingReplaced, renderInPlaceOf } from "../replacing.ts";
import { assertRouted, routeFactories, type Factory } from "../routing.ts";
import { Aside } from "./mount.ts";
import { skipsComponent, snapshotsOf } from "./snapshot.ts";

type Props = Record<string, unknown>;

const NOT_PROVIDED = Symbol("not provided");

/** Steps in where project code calls `createComponent()` and `useContext()`. Returns a function that undoes it. */
export function applyDoubles({ stubs, fallback }: Doubles): () => void {
  if (stubs.size) assertRouted();
  const routes = new Map<unknown, unknown>();
  if (stubs.size) routes.set(createComponent, stubbing(stubs));
  if (fallback) routes.set(useContext, asking(fallback));
  if (routes.size === 0) return () => {};
  return routeFactories((routed) => (routes.get(routed) as Factory | undefined) ?? routed);
}

function asking(fallback: (context: unknown) => unknown): (context: Context<unknown>) => unknown {
  return (context) => {
    const value = useContext({ ...context, defaultValue: NOT_PROVIDED });
    if (value !== NOT_PROVIDED) return value;
    return context.defaultValue ?? fallback(context) ?? context.defaultValue;
  };
}

function stubbing(stubs: Doubles["stubs"]): (component: unknown, props: Props) => JSX.Element {
  const standIns = new Map([...stubs].map(([real, double]) => [real, recording(real, double)]));
  const lookUp = (component: unknown): Component<Props> =>
    (!isBeingReplaced(component) && standIns.get(component)) || (component as Component<Props>);

  return (component, props) => {
    if (skipsComponent()) return null;
    if (component !== Dynamic) return createComponent(lookUp(component), props);
    const chosen = {
      get component() {
        return lookUp(props.component);
      },
    };
    return createComponent(lookUp(Dynamic), mergeProps(props, chosen));
  };
}

function recording(real: unknown, { record, render }: Replacement): Component<Props> {
  return function Stub(props) {
    const snapshot = snapshotsOf(props);
    // A component runs once, so a call is its first props, or a change of them.
    if (!useContext(Aside)) createRenderEffect(() => record(snapshot()));
    if (!render) return createComponent(real as Component<Props>, props);
    return renderInPlaceOf(real, () => render(props as never) as JSX.Element);
  };
}
