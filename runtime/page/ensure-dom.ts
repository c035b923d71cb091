/** The global that holds the way back for as long as the embedded DOM is there. */
export const REMOVE_DOM_KEY = "vitest-facts.removeDom";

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
