// happy-dom keeps its state under symbols that it does not export from a bundle. This module finds
// them by their descriptions. test/runtime/page/internals.test.tsx fails when one of them changes.

type Name = "checked" | "dirtyness" | "target" | "updateSelectedness" | "value" | "window";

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
