// happy-dom keeps its state under symbols that it does not export from a bundle. This module finds
// them by their descriptions. test/runtime/page/internals.test.tsx fails when one of them changes.
import { patch } from "../patch.ts";

type Name =
  | "affectsCache"
  | "checked"
  | "dirtyness"
  | "querySelectorCache"
  | "target"
  | "updateSelectedness"
  | "value"
  | "window";

/** One part of a parsed selector. A match has the specificity that it adds. */
interface SelectorItem {
  matchPseudoItem(
    scope: Element,
    element: Element,
    siblings: Element[],
    pseudo: { name: string; arguments: string | null },
    ...rest: unknown[]
  ): { priorityWeight: number } | null;
}

/** happy-dom forgets an answer by writing `null` to its `result`. */
interface Remembered {
  result: unknown;
}

/** Every remembered match depends on the document. */
const ALL_MATCHES: Remembered = {
  set result(_: unknown) {
    for (const each of (read(document, "affectsCache") as Remembered[]).splice(0))
      each.result = null;
  },
};

const known = new Map<Name, symbol>();

/** The symbol by this name that an object has, or nothing in another DOM. */
export function happyDomKey(owner: object, name: Name): symbol | undefined {
  let key = known.get(name);
  if (key && key in owner) return key;
  key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
  if (key) known.set(name, key);
  return key;
}

function read(owner: object, name: Name): unknown {
  const key = happyDomKey(owner, name);
  return key && Reflect.get(owner, key);
}

/** Stores a field's value or checked state as it is. With `null`, the field shows its default. */
export function storeState(field: Element, name: "checked" | "value", state: string | null): void {
  const key = happyDomKey(field, name);
  if (key) Reflect.set(field, key, state);
}

/** The node that an event was dispatched on. */
export function originalTarget(event: Event): EventTarget | null {
  return (read(event, "target") ?? null) as EventTarget | null;
}

/** happy-dom's own window, of which the global object is only a copy. */
export function ownWindow(node: Node): Window | undefined {
  return read(node, "window") as Window | undefined;
}

/** Whether a script or a user has ever set an option's `selected`. It is `undefined` in another DOM. */
export function wasEverChosen(option: HTMLOptionElement): boolean | undefined {
  return read(option, "dirtyness") as boolean | undefined;
}

/**
 * Lets `decide` say whether an element matches a pseudo-class that has arguments. Where it gives
 * `undefined`, happy-dom decides. Returns a function that undoes it.
 */
export function matchPseudoClasses(
  decide: (element: Element, name: string, args: string) => boolean | undefined,
): () => void {
  // The class is not exported, but the window keeps the selectors that it has parsed.
  const probe = document.createElement("p");
  probe.matches("p.probe");
  const parsed = read(ownWindow(probe) ?? {}, "querySelectorCache") as
    Map<string, object[][]> | undefined;
  const prototype = Object.getPrototypeOf(
    parsed?.get("p.probe")?.[0]?.[0] ?? {},
  ) as Partial<SelectorItem>;
  const usual = prototype.matchPseudoItem;
  if (!usual) return () => {};
  return patch(
    prototype,
    "matchPseudoItem",
    function (this: SelectorItem, ...args: Parameters<typeof usual>) {
      const [, element, , { name, arguments: list }] = args;
      const isMatch = list ? decide(element, name, list) : undefined;
      if (isMatch === undefined) return usual.apply(this, args);
      return isMatch ? { priorityWeight: name === "where" ? 0 : 10 } : null;
    },
  );
}

/** happy-dom remembers whether an element matches a selector. It forgets all that once one of these changes. */
export function forgetMatchesOnChange(elements: Iterable<Element>): void {
  for (const element of elements) {
    const dependents = read(element, "affectsCache") as Remembered[] | undefined;
    if (dependents && !dependents.includes(ALL_MATCHES)) dependents.push(ALL_MATCHES);
  }
}
