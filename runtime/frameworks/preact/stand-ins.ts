import {
  createElement,
  options,
  type ComponentChildren,
  type ComponentType,
  type Context,
  type FunctionComponent,
  type VNode,
} from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import type { Doubles, Replacement } from "../adapter.ts";
import { isBeingReplaced, renderInPlaceOf } from "../replacing.ts";
import { withFallback } from "./fallback.ts";
import { INSTANCE } from "./internals.ts";
import { Aside } from "./mount.ts";

/** For each open session with doubles, what gives the type that renders in place of a component. */
const active: ((type: unknown) => unknown)[] = [];

/** Whoever has called `watchElements()` and not undone it. */
const watchers = new Set<object>();

// For good, because add-ons that load later chain their own hook to this one.
const previousHook = options.vnode;
options.vnode = (element) => {
  previousHook?.(element);
  // A component that renders again by itself passes here with a copy of its element.
  const isNew = watchers.size > 0 && !Reflect.get(element, INSTANCE);
  if (isNew && typeof element.type === "function" && !isBeingReplaced(element.type)) {
    giveLateType(element);
  }
};

/**
 * Makes elements look up their `type` when Preact reads it, instead of when they are made. So an
 * element in a module's route table is stubbed, and one that outlives a fact is real again.
 */
export function watchElements(): () => void {
  const watcher = {};
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

function giveLateType(element: VNode): void {
  const { type, ref } = element;
  Object.defineProperty(element, "type", {
    get: () => active.at(-1)?.(type) ?? type,
    set(value: unknown) {
      Object.defineProperty(element, "type", { value, writable: true });
    },
  });
  // The ref is for the real component, which a stand-in hands its props to.
  if (ref && element.type !== type) {
    Object.assign(element, { ref: null, props: { ...element.props, ref } });
  }
}

/** Puts a fact's doubles in place of the components that they stand for. Returns a function that undoes it. */
export function applyStandIns({ stubs, fallback }: Doubles): () => void {
  const make = (type: unknown): unknown => {
    const replacement = stubs.get(type);
    if (replacement) return recording(type, replacement);
    const { contextType } = type as { contextType?: Context<unknown> };
    if (!fallback || !contextType) return type;
    return withFallback((props) => realElement(type, props), contextType, fallback);
  };
  // Preact remounts a component whose type changes, so each stand-in is made once.
  const made = new Map<unknown, unknown>();
  const standInFor = (type: unknown): unknown =>
    made.get(type) ?? made.set(type, make(type)).get(type);
  active.push(standInFor);
  return () => active.splice(active.indexOf(standInFor), 1);
}

function recording(real: unknown, { record, render }: Replacement): FunctionComponent {
  return function Stub(props) {
    const isAside = useContext(Aside);
    useLayoutEffect(() => {
      if (!isAside) record(props);
    });
    if (!render) return realElement(real, props);
    return renderInPlaceOf(real, () => render(props as never) as ComponentChildren);
  };
}

function realElement(type: unknown, props: object): VNode {
  return renderInPlaceOf(type, () => createElement(type as ComponentType, props));
}
