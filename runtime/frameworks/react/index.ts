import { undoAll, saveProperty, patch } from "../../patch.ts";
import { sleep } from "../../session/real-time.ts";
import type { Adapter } from "../adapter.ts";
import { containAsyncActions } from "./async-actions.ts";
import { createElement, flushSync, React } from "./client.ts";
import { applyFallback } from "./fallback.ts";
import { containGuardedErrors } from "./guarded-callbacks.ts";
import { drainActQueue } from "./internals.ts";
import { IS_REACT_18, mount } from "./mount.ts";
import { applyStandIns, keepStandIns, routeElements } from "./stand-ins.ts";

const ACT_FLAG = "IS_REACT_ACT_ENVIRONMENT";

// Only the development build freezes elements.
if (!Object.isFrozen(createElement("p"))) {
  throw new Error(
    'Facts need the development build of React, which NODE_ENV="production" rules out. ' +
      "Run Vitest with NODE_ENV=test.",
  );
}

/** React 18.3.0 has it only under its earlier name. */
const act = React.act ?? (Reflect.get(React, "unstable_act") as typeof React.act);

export const adapter: Adapter = {
  mount(options) {
    keepStandIns(options.container);
    return mount(options);
  },

  async act(work) {
    const restore = patch(globalThis, ACT_FLAG, true);
    try {
      await act(work);
    } catch (error) {
      // A failed act() rejects before its last task has run. The next one must not overlap that.
      await sleep(0);
      throw error instanceof AggregateError && !error.message ? error.errors[0] : error;
    } finally {
      restore();
    }
  },

  flushEvent() {
    flushSync(() => {});
    drainActQueue();
  },

  begin(doubles) {
    // Between steps a component may update whenever it likes, as it would in a browser.
    const undos = [saveProperty(globalThis, ACT_FLAG), patch(globalThis, ACT_FLAG, false)];
    undos.push(IS_REACT_18 ? containGuardedErrors() : containAsyncActions());
    if (doubles.stubs.size || doubles.fallback) undos.push(routeElements());
    undos.push(applyStandIns(doubles));
    if (doubles.fallback) undos.push(applyFallback(doubles.fallback));
    return undoAll(undos);
  },

  expectStubs: routeElements,
};
