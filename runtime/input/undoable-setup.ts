import { vi } from "vitest";
import { undoAll, saveProperty, patch } from "../patch.ts";

type Listener = (event: Event) => void;

/**
 * Runs user-event's `setup()`, which changes the document for good, and also returns a function that undoes it.
 * Left in place, its listeners would keep a project's own copy of user-event from typing.
 */
export function withUndo<T>(
  setUp: () => T,
  wrapListener: (listener: Listener) => Listener,
): [result: T, undo: () => void] {
  const { prototype } = HTMLElement;
  const undos = [saveProperty(prototype, "focus"), saveProperty(prototype, "blur")];
  const marked = [document, prototype].map((owner) => ({
    owner,
    before: new Set(Object.getOwnPropertySymbols(owner)),
  }));
  const restoreClipboard = saveProperty(navigator, "clipboard");
  const keepsClipboard = hasMockClipboard();

  const listen = document.addEventListener.bind(document);
  const intercept = (type: string, listener: Listener, options?: AddEventListenerOptions): void => {
    const wrapped = wrapListener(listener);
    listen(type, wrapped, options);
    undos.push(() => document.removeEventListener(type, wrapped, options));
  };
  const stopIntercepting = patch(document, "addEventListener", intercept);
  let result: T;
  try {
    result = setUp();
  } finally {
    stopIntercepting();
  }

  for (const { owner, before } of marked) {
    for (const mark of Object.getOwnPropertySymbols(owner)) {
      if (!before.has(mark)) undos.push(() => Reflect.deleteProperty(owner, mark));
    }
  }
  const stub = navigator.clipboard;
  restoreClipboard();
  if (!keepsClipboard) undos.push(patch(navigator, "clipboard", stub));
  return [result, undoAll(undos)];
}

function hasMockClipboard(): boolean {
  const clipboard = navigator.clipboard as Clipboard | undefined;
  if (!clipboard) return false;
  const methods = ["read", "readText", "write", "writeText"] as const;
  return (
    Object.hasOwn(navigator, "clipboard") ||
    methods.some((method) => vi.isMockFunction(clipboard[method]))
  );
}
