// The address says which fact and step are shown, so every view has a link.
import { useLayoutEffect, useState } from "preact/hooks";
import type { GalleryFact } from "../data.ts";

export interface Route {
  factId: string;
  /** Counted from 0, although the address counts from 1. */
  step: number | undefined;
}

export function linkTo({ id }: GalleryFact, step?: number): string {
  return step === undefined ? `#${id}` : `#${id}/${step + 1}`;
}

export function currentRoute(): Route {
  const [, factId = "", step] = /^#(\w+)(?:\/([1-9]\d*))?/.exec(location.hash) ?? [];
  return { factId, step: step ? Number(step) - 1 : undefined };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useLayoutEffect(() => {
    const update = (): void => setRoute(currentRoute());
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return route;
}
