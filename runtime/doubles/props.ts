import type { Component } from "../frameworks/types.ts";
import type { Service } from "./provide.ts";
import type { Stub } from "./stub.ts";

/** The context props that put something around a Setup, or in place of a part of it. */
export interface DoubleProps {
  /** A component around the Setup, such as your providers. Those of enclosing groups go outside it. */
  wrapper?: Component;
  /** Context values, each made by `provide(context, value)`. The innermost wins. */
  services?: readonly Service[];
  /** Gives a value when project code reads a context that nobody provides and that has no default. */
  fallback?: (context: unknown) => unknown;
  /** Components to replace or watch, each made by `stub()` or `spy()`. */
  stubs?: readonly Stub<unknown>[];
}
