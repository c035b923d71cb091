import { REMOVE_DOM_KEY } from "../shared/global-keys.ts";

/** Gives the test an embedded DOM if it has none. Returns a function that undoes it. */
export async function ensureDom(): Promise<() => void> {
  if (typeof document !== "undefined") return () => {};
  const { installEmbeddedDom } = await import("./embedded-dom.ts");
  const uninstall = installEmbeddedDom();
  const key = Symbol.for(REMOVE_DOM_KEY);
  const remove = (): void => {
    Reflect.deleteProperty(globalThis, key);
    uninstall();
  };
  Reflect.set(globalThis, key, remove);
  return remove;
}
