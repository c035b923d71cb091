// What the adapter needs of Preact that is not part of its public API. Preact keeps these short
// names stable for its add-ons.
import { options } from "preact";
import { patch } from "../../patch.ts";

/** Where a context keeps its default value. */
export const DEFAULT_VALUE = "__";

/** Where an element keeps the instance of its component, once it has rendered. */
export const INSTANCE = "__c";

/**
 * Preact 10.19 and 10.20 stamp an event with the time, and skip the outer listeners that are no
 * older than that, as all are on a fake clock. Returns a function that undoes the correction.
 */
export function reachEveryListener(): () => void {
  const previous = options.event;
  return patch(options, "event", (event: Event & { t?: number }) => {
    if (event.t === Date.now()) event.t = Infinity;
    return previous ? (previous(event) as unknown) : event;
  });
}
