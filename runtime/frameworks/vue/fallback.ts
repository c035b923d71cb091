import { hasInjectionContext, inject } from "vue";
import { routeFactories, type Factory } from "../routing.ts";

const NOT_PROVIDED = Symbol("not provided");

/** Makes `inject()` in project code ask the fallback. Returns a function that undoes it. */
export function applyFallback(fallback: (context: unknown) => unknown): () => void {
  const asking: Factory = (...args) => {
    const [key, byDefault] = args;
    const isMissing =
      byDefault == null &&
      hasInjectionContext() &&
      inject<unknown>(key as string, NOT_PROVIDED) === NOT_PROVIDED;
    return (isMissing ? fallback(key) : undefined) ?? (inject as Factory)(...args);
  };
  return routeFactories((routed) => (routed === inject ? asking : routed));
}
