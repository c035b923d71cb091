import { createElement, type Context, type FunctionComponent, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { routeFactories } from "../routing.ts";
import { DEFAULT_VALUE } from "./internals.ts";

type Fallback = (context: unknown) => unknown;

const NOT_PROVIDED = Symbol("not provided");

/** Makes `useContext()` in project code ask the fallback. Returns a function that undoes it. */
export function applyFallback(fallback: Fallback): () => void {
  const asking = (context: unknown): unknown => useOrAsk(context as Context<unknown>, fallback);
  return routeFactories((routed) => (routed === useContext ? asking : routed));
}

/** Serves a `<Context.Consumer>` or a class with `contextType`, which read without a hook. */
export function withFallback(
  makeReader: (props: object) => VNode,
  context: Context<unknown>,
  fallback: Fallback,
): FunctionComponent {
  return (props) =>
    createElement(context.Provider, { value: useOrAsk(context, fallback) }, makeReader(props));
}

function useOrAsk(context: Context<unknown>, fallback: Fallback): unknown {
  const probe = Object.create(context, { [DEFAULT_VALUE]: { value: NOT_PROVIDED } }) as never;
  const value = useContext<unknown>(probe);
  if (value !== NOT_PROVIDED) return value;
  const byDefault: unknown = Reflect.get(context, DEFAULT_VALUE);
  return byDefault ?? fallback(context) ?? byDefault;
}
