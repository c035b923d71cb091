import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { PoolOptions, Vitest } from "vitest/node";
import type { Worker } from "./worker.ts";

/** What a worker was started for. `poolId` is the `VITEST_POOL_ID` that its tests see. */
export interface Seat extends Pick<PoolOptions, "env" | "environment"> {
  poolId: number;
}

/** The warm workers that wait for another file. */
export interface IdleWorkers {
  take(seat: Seat): Worker | undefined;
  put(seat: Seat, worker: Worker): void;
  /** Starts to shut a worker down. */
  close(worker: Worker): void;
  closeAll(): Promise<void>;
}

export function idleWorkers({ config, logger }: Vitest): IdleWorkers {
  const idle = new Map<Worker, Seat>();
  const closing: Promise<void>[] = [];

  async function shutDown(worker: Worker): Promise<void> {
    if (worker.isAlive) {
      const response = await Promise.race([
        worker.ask({ __vitest_worker_request__: true, type: "stop" }).catch(() => undefined),
        sleep(config.teardownTimeout, undefined, { ref: false }),
      ]);
      if (response?.error) {
        logger.printError(response.error, { type: "Teardown Error" });
        process.exitCode = 1;
      }
    }
    await worker.kill();
  }

  function close(worker: Worker): void {
    idle.delete(worker);
    closing.push(shutDown(worker));
  }

  return {
    take({ poolId, env, environment }) {
      for (const [worker, seat] of idle) {
        if (seat.poolId !== poolId) continue;
        // Vitest makes one `env` for each project and pass, and these come one after another.
        if (seat.env !== env || !worker.isAlive) close(worker);
        else if (isDeepStrictEqual(seat.environment, environment)) {
          idle.delete(worker);
          return worker;
        }
      }
      return undefined;
    },
    put: (seat, worker) => void idle.set(worker, seat),
    close,
    async closeAll() {
      for (const worker of idle.keys()) close(worker);
      await Promise.all(closing.splice(0));
    },
  };
}
