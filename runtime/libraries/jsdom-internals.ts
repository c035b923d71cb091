// Behind each of jsdom's objects stands an implementation, which jsdom's own code calls directly.
// test/runtime/page/internals.test.tsx fails when a member that is named here changes.
import { patch, undoAll } from "../patch.ts";

interface FormImplementation {
  requestSubmit(submitter?: object | null): void;
}

interface InputImplementation {
  _dirtyValue: boolean;
  _legacyPreActivationBehavior(): void;
  _legacyCanceledActivationBehavior(): void;
}

function counterpart<T>(object: object, name: "impl" | "wrapper"): T | undefined {
  const key = Object.getOwnPropertySymbols(object).find(({ description }) => description === name);
  return key && (Reflect.get(object, key) as T);
}

/** The prototype of a tag's implementation. It is empty in another DOM. */
function prototypeOf<T>(tag: string): Partial<T> {
  return Object.getPrototypeOf(counterpart(document.createElement(tag), "impl") ?? {}) as T;
}

/** Whether an input still shows its default value. It is false in another DOM. */
export function showsDefaultValue(input: HTMLInputElement): boolean {
  return counterpart<InputImplementation>(input, "impl")?._dirtyValue === false;
}

/** Puts `mayBeSent` in place of jsdom's validation. Returns a function that undoes it. */
export function validateSubmissions(
  mayBeSent: (form: HTMLFormElement, submitter?: HTMLElement) => boolean,
): () => void {
  const prototype = prototypeOf<FormImplementation>("form");
  const { requestSubmit } = prototype;
  if (!requestSubmit) return () => {};
  function validated(this: object, submitter: object | null = null): void {
    const button = submitter ? counterpart<HTMLElement>(submitter, "wrapper") : undefined;
    if (mayBeSent(counterpart(this, "wrapper")!, button)) requestSubmit!.call(this, submitter);
  }
  return undoAll([
    patch(prototype, "reportValidity", () => true),
    patch(prototype, "requestSubmit", validated),
  ]);
}

/**
 * Calls `remember` before a click changes an input, and the function that it returns if that click
 * is prevented. Returns a function that undoes it.
 */
export function onPreventedClick(remember: (input: HTMLInputElement) => () => void): () => void {
  const prototype = prototypeOf<InputImplementation>("input");
  const { _legacyPreActivationBehavior: start, _legacyCanceledActivationBehavior: cancel } =
    prototype;
  if (!start || !cancel) return () => {};
  const restores = new WeakMap<object, () => void>();
  return undoAll([
    patch(prototype, "_legacyPreActivationBehavior", function (this: object) {
      restores.set(this, remember(counterpart(this, "wrapper")!));
      start.call(this);
    }),
    patch(prototype, "_legacyCanceledActivationBehavior", function (this: object) {
      cancel.call(this);
      restores.get(this)?.();
    }),
  ]);
}

/**
 * A `<style>` that leaves the page with an ancestor still takes itself for connected, so its rules
 * would reach later facts. Returns a function that undoes the correction.
 */
export function dropDetachedSheets(): () => void {
  const prototype = prototypeOf<{ _detach(): void }>("style");
  const { _detach: detach } = prototype;
  if (!detach) return () => {};
  return patch(prototype, "_detach", function (this: object) {
    const restore = patch(this, "isConnected", false);
    detach.call(this);
    restore();
  });
}
