// From Vitest 4 on, the pool asks for a new worker for each file. Fact files are given a pool of
// ours, whose workers are leases: each borrows a real worker for one file and then hands it back.
import { EventEmitter } from "node:events";
import { availableParallelism } from "node:os";
import type { PoolOptions, PoolWorker, TestProject, WorkerRequest } from "vitest/node";
import { PACKAGE } from "../../compiler/precheck.ts";
import { readRefusal, type Refusal } from "../../runtime/shared/warm.ts";
import { idleWorkers, type IdleWorkers } from "./idle-workers.ts";
import { warmConfig, warmPoolFor, type Scheduler, type WarmPool } from "./scheduler.ts";
import { startWorker, type Worker } from "./worker.ts";

type StartRequest = Extract<WorkerRequest, { type: "start" }>;

export const scheduleLeases: Scheduler = async (files, onRefusal) => {
  const { ForksPoolWorker, ThreadsPoolWorker } = await import("vitest/node");
  const idle = idleWorkers(files[0]!.project.vitest);
  const undos = files.map((file) => assign(file, { pool: PACKAGE }));

  for (const project of new Set(files.map((file) => file.project))) {
    const pool = warmPoolFor(project.config.pool)!;
    const RealWorker = pool === "forks" ? ForksPoolWorker : ThreadsPoolWorker;
    const createPoolWorker = (options: PoolOptions): PoolWorker =>
      lease({ pool, options, idle, onRefusal, create: () => new RealWorker(options) });
    const isolate = project.config.isolate || hasOneWorker(project);
    undos.push(
      assign(project.config, { isolate, poolRunner: { name: PACKAGE, createPoolWorker } }),
    );
  }

  return async () => {
    for (const undo of undos) undo();
    await idle.closeAll();
  };
};

/** Vitest takes a vm pool for one without isolation, and would give a lone worker all files at once. */
function hasOneWorker({ config, vitest }: TestProject): boolean {
  const cores = availableParallelism();
  const byDefault = vitest.config.watch ? Math.floor(cores / 2) : cores - 1;
  const workers = config.maxWorkers || vitest.config.maxWorkers || byDefault;
  return workers <= 1;
}

/** Sets properties, and returns a function that gives them their former values. */
function assign(target: object, values: object): () => void {
  const before = Object.keys(values).map((key) => [key, Reflect.get(target, key) as unknown]);
  Object.assign(target, values);
  return () => Object.assign(target, Object.fromEntries(before));
}

interface Terms {
  pool: WarmPool;
  options: PoolOptions;
  idle: IdleWorkers;
  create(): PoolWorker;
  onRefusal(refusal: Refusal): void;
}

function lease({ pool, options, idle, create, onRefusal }: Terms): PoolWorker {
  const events = new EventEmitter();
  const forward = (message: unknown): void => void events.emit("message", message);
  const answer = (type: string): void => forward({ __vitest_worker_response__: true, type });
  let start: StartRequest;
  let worker: Worker | undefined;

  async function startNewWorker(): Promise<Worker> {
    worker = await startWorker(create());
    const context = { ...start.context, config: warmConfig(start.context.config, pool) };
    const { error } = await worker.ask({ ...start, context }, forward);
    if (error) throw Object.assign(new Error(), error);
    return worker;
  }

  async function run(request: WorkerRequest): Promise<void> {
    const seat = { ...options, poolId: start.poolId };
    worker = idle.take(seat) ?? (await startNewWorker());
    const response = await worker.ask(request, forward);
    const refusal = readRefusal(response.error);
    if (refusal) {
      onRefusal(refusal);
      idle.close(worker);
      return run(request);
    }
    if (response.error) idle.close(worker);
    else idle.put(seat, worker);
    worker = undefined;
    forward(response);
  }

  return {
    name: pool,
    cacheFs: pool === "forks",
    on: (event, listener) => events.on(event, listener),
    off: (event, listener) => events.off(event, listener),
    deserialize: (data) => data,
    async start() {},
    send(message) {
      if (!message.__vitest_worker_request__) worker?.send(message);
      else if (message.type === "start") {
        start = message;
        answer("started");
      } else if (message.type === "stop") answer("stopped");
      else {
        run(message).catch((error: unknown) => {
          if (events.listenerCount("error") > 0) events.emit("error", error);
        });
      }
    },
    // A lease that still has its worker was cut short.
    stop: async () => worker?.kill(),
  };
}
