import { undoAll } from "../../patch.ts";
import type { Adapter } from "../adapter.ts";
import { nextTask } from "../next-task.ts";
import { applyFallback } from "./fallback.ts";
import { reachEveryListener } from "./internals.ts";
import { mount } from "./mount.ts";
import { flush, isIdle, takeOverScheduling } from "./scheduler.ts";
import { applyStandIns, watchElements } from "./stand-ins.ts";

/** Effects and promises may hand work to each other for ever, as a poll without a timer does. */
const MAX_TASKS = 50;

export const adapter: Adapter = {
  mount,

  async act(work) {
    await work();
    for (let task = 0; task < MAX_TASKS; task++) {
      flush();
      await nextTask();
      if (isIdle()) return;
    }
  },

  flushEvent: flush,

  begin(doubles) {
    const undos = [takeOverScheduling(), reachEveryListener()];
    if (doubles.stubs.size || doubles.fallback) undos.push(watchElements(), applyStandIns(doubles));
    if (doubles.fallback) undos.push(applyFallback(doubles.fallback));
    return undoAll(undos);
  },

  expectStubs: watchElements,
};
