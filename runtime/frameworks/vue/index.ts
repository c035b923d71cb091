import { undoAll, patch } from "../../patch.ts";
import type { Adapter } from "../adapter.ts";
import { actThenYield } from "../next-task.ts";
import { requireClientBuild } from "./client-build.ts";
import { applyFallback } from "./fallback.ts";
import { mount } from "./mount.ts";
import { applyStubs } from "./stubs.ts";

requireClientBuild();

export const adapter: Adapter = {
  mount,
  act: actThenYield,
  // Vue updates in a microtask, and has no way to do so sooner.
  flushEvent() {},

  begin({ stubs, fallback }) {
    // Vue skips a listener that is no older than the event's stamp, as all are on a fake clock.
    const undos = [patch(Event.prototype, "_vts", Infinity)];
    if (stubs.size) undos.push(applyStubs(stubs));
    if (fallback) undos.push(applyFallback(fallback));
    return undoAll(undos);
  },

  isContext: (value) => typeof value === "symbol" || typeof value === "string",
  // Scoped styles mark each element with a hash of the component's path.
  ownAttributes: [/^data-v-[0-9a-f]{8}(?:-s)?$/],
};
