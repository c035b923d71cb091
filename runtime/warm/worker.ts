import { vi } from "vitest";
import { wrapRequests } from "../session/requests.ts";
import { refusalError, type Refusal } from "../shared/warm.ts";
import { trackDependencies } from "./dependencies.ts";
import { forgetEnvironmentTime, forgetModuleMocks, restoresSpiesLate } from "./module-runner.ts";
import { saveViewport, watchPage } from "./page.ts";
import { takeBaseline } from "./properties.ts";
import { watchSubscriptions } from "./subscriptions.ts";

/** How many bytes the heap may gain after the first file, which loads most of the libraries. */
const MAX_HEAP_GROWTH = 512 * 2 ** 20;

export interface WarmWorker {
  /** @throws A refusal, if this worker is not fit for another file. */
  beginFile(file: string): void;
  endFile(): Promise<void>;
}

/** Takes this worker as it is now, with its DOM, for the state that every file starts from. */
export function warmUp(): WarmWorker {
  let running = "";
  let cause: Refusal["cause"];
  let heapLimit: number | undefined;
  let isFull = false;
  const spoil = (deed: string): void => void (cause ??= { file: running, deed });
  const folder = process.cwd();

  // A dependency may keep the `fetch` that it finds, and a later file may have a <Respond>.
  wrapRequests();
  const cancelSubscriptions = watchSubscriptions();
  const restorePage = watchPage(spoil);
  const restoreViewport = saveViewport();
  const dependencies = trackDependencies(spoil);
  const baseline = takeBaseline();
  dependencies.watch(baseline);

  return {
    beginFile(file) {
      if (cause || isFull) throw refusalError({ file, cause });
      if (running) {
        forgetEnvironmentTime();
        if (restoresSpiesLate()) baseline.restore();
      }
      running = file;
    },

    async endFile() {
      try {
        vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
        cancelSubscriptions();
        restoreViewport();
        // Before the page, so that it is reset with real functions.
        const stuck = baseline.restore();
        if (stuck) spoil(`changed \`${stuck}\` for good`);
        restorePage();
        await forgetModuleMocks();
        dependencies.endFile();
        if (process.cwd() !== folder) process.chdir(folder);
      } catch (error) {
        spoil(`left a state that could not be reset (${String(error)})`);
      }
      const heap = process.getBuiltinModule("node:v8").getHeapStatistics();
      heapLimit ??= Math.min(heap.used_heap_size + MAX_HEAP_GROWTH, heap.heap_size_limit / 2);
      isFull = heap.used_heap_size > heapLimit;
    },
  };
}
