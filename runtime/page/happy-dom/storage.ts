import { vi } from "vitest";
import { patch, patchAccessor, undoAll } from "../../patch.ts";

const METHODS = ["clear", "getItem", "key", "removeItem", "setItem"] as const;

/**
 * happy-dom binds each method to a storage when it is first used, so a later spy on
 * `Storage.prototype` sees nothing. Returns a function that undoes the correction.
 */
export function correctStorage(): () => void {
  const storages = [window.localStorage, window.sessionStorage];
  return undoAll(storages.filter((each) => each instanceof Storage).flatMap(inheritMethods));
}

function inheritMethods(storage: Storage): (() => void)[] {
  const prototype = Object.getPrototypeOf(storage) as Storage;
  return METHODS.flatMap((name) => {
    const bound = storage[name];
    if (vi.isMockFunction(bound)) return [];
    patchAccessor(storage, name, { get: () => prototype[name] });
    // A storage cannot lose a property, so it gets the bound method again.
    return () => void (storage[name] === prototype[name] && patch(storage, name, bound));
  });
}
