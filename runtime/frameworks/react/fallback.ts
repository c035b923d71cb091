import type { Context, ElementType } from "react";
import { calledFromProject } from "../project-code.ts";
import { createElement, React } from "./client.ts";
import { adaptDispatchers, hasInternals, isProvided } from "./internals.ts";

type Fallback = (context: unknown) => unknown;
type Read = (usable: unknown) => unknown;

const CONTEXT = Symbol.for("react.context");
const CONSUMER = Symbol.for("react.consumer");

/** Makes `useContext()` and `use()` in project code ask the fallback. Returns a function that undoes it. */
export function applyFallback(fallback: Fallback): () => void {
  // React has no public hook for reading a context, nor for telling "null" from "not provided".
  if (!hasInternals) {
    throw new Error(`\`fallback\` does not work with React ${React.version}. Use \`services\`.`);
  }
  const asking = (read: Read): Read =>
    function readContext(usable) {
      const value = read(usable);
      // One frame lies between: React's own useContext().
      if (value != null || !isContext(usable) || !calledFromProject(readContext, 1)) return value;
      return isProvided(usable) ? value : (fallback(usable) ?? value);
    };

  return adaptDispatchers((dispatcher) => {
    const { useContext, use } = dispatcher;
    return { ...dispatcher, useContext: asking(useContext), use: use && asking(use) };
  });
}

/** The context that a `<Context.Consumer>` or a class with `contextType` reads without a hook. */
export function contextReadBy(type: {}): Context<unknown> | undefined {
  const { $$typeof, _context, contextType } = type as Record<string, unknown>;
  // React 18 marks a consumer as a context, with a link to the real one.
  const context = $$typeof === CONSUMER || $$typeof === CONTEXT ? _context : contextType;
  return isContext(context) ? context : undefined;
}

/** Wraps such a reader in a provider that holds the fallback's value where one is needed. */
export function withFallback(
  type: ElementType,
  context: Context<unknown>,
  fallback: Fallback,
): ElementType {
  return React.forwardRef(function Fallback(props, ref) {
    const read = React.useContext(context);
    const value = read != null || isProvided(context) ? read : (fallback(context) ?? read);
    const reader = createElement(type, ref ? { ...props, ref } : props);
    return createElement(context.Provider, { value }, reader);
  });
}

function isContext(value: unknown): value is Context<unknown> {
  return (value as { $$typeof?: symbol } | undefined)?.$$typeof === CONTEXT;
}
