import { ROUTER_KEY } from "../shared/global-keys.ts";

/** A function that project code makes elements with, such as `jsx` or `createElement`. */
export type Factory = (...args: unknown[]) => unknown;

/**
 * The meeting point of the runtime and the modules that the plugin puts in front of element
 * factories. It is a global, because those modules must load without the runtime.
 */
interface Router {
  /** While this is unset, project code calls the framework's own functions. */
  route?: (factory: Factory) => Factory;
  /** Set once a module that the plugin routed has loaded. */
  isRouted?: boolean;
  /** Each re-binds the exports of one routed module. */
  listeners: (() => void)[];
}

/** Sends project code's element factories through `route`. Returns a function that undoes it. */
export function routeFactories(route: (factory: Factory) => Factory): () => void {
  const host = globalThis as Record<symbol, Router | undefined>;
  const router = (host[Symbol.for(ROUTER_KEY)] ??= { listeners: [] });
  const previous = router.route;
  const use = (next: Router["route"]): void => {
    router.route = next;
    for (const listener of router.listeners) listener();
  };
  use(route);
  return () => use(previous);
}

/** Without the plugin's routing, a stub would quietly leave the real component in place. */
export function assertRouted(): void {
  if ((globalThis as Record<symbol, Router | undefined>)[Symbol.for(ROUTER_KEY)]?.isRouted) return;
  throw new Error(
    'Stubs and spies need the facts() plugin from "vitest-facts/vite" in your Vite or Vitest config.',
  );
}
