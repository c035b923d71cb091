import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Keeps a list's current link in view, and moves the focus to it if the list has the focus. */
export function useFollowCurrent<List extends HTMLElement>(...changes: unknown[]): RefObject<List> {
  const ref = useRef<List>(null);
  useLayoutEffect(() => {
    const list = ref.current;
    const link = list?.querySelector<HTMLElement>("[aria-current]");
    if (!list || !link) return;
    if (list.contains(document.activeElement)) link.focus({ preventScroll: true });
    // Not `scrollIntoView`, which on a narrow screen would scroll the page away as well.
    const outer = list.getBoundingClientRect();
    const inner = link.getBoundingClientRect();
    const below = Math.max(0, inner.bottom - outer.bottom + MARGIN);
    list.scrollTop += Math.min(below, inner.top - outer.top - MARGIN);
  }, changes);
  return ref;
}

/** Leaves room for a file's heading, in pixels. */
const MARGIN = 40;
