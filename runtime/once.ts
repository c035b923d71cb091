/** Calls `load` on first use only. Under Vitest, each `import()` is a round trip, even a repeated one. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => (loading ??= load());
}
