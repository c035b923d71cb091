/** Gives the test an embedded DOM if it has none. Returns the way back. */
export async function ensureDom(): Promise<() => void> {
  if (typeof document !== "undefined") return () => {};
  const { installEmbeddedDom } = await import("./embedded-dom.ts");
  return installEmbeddedDom();
}
