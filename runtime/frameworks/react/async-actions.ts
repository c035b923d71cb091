import { adaptTransitionResults } from "./internals.ts";

/**
 * React holds back every transition, in any root, while an async action is pending. So one that a
 * fact leaves pending would block the next fact's. Returns a function that ends React's wait.
 */
export function containAsyncActions(): () => void {
  const waiting = new Set<() => void>();
  const watch = (action: PromiseLike<unknown>): object => ({
    // oxlint-disable-next-line unicorn/no-thenable -- a promise would tell React a tick later
    then(onSettled: () => void): void {
      const end = (): void => void (waiting.delete(end) && onSettled());
      waiting.add(end);
      action.then(end, end);
    },
  });
  const restore = adaptTransitionResults((result) => {
    const isAction = typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";
    return isAction ? watch(result as PromiseLike<unknown>) : result;
  });
  return () => {
    restore();
    for (const end of waiting) end();
  };
}
