// Vitest 3 gives Tinypool one task for each file, and Tinypool gives each task a new worker. A task
// may hold several files, so the tasks of fact files are joined into one batch for each worker.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SerializedConfig } from "vitest";
import type { Vitest } from "vitest/node";
import { readRefusal } from "../../runtime/shared/warm.ts";
import { warmConfig, warmPoolFor, type Scheduler, type WarmPool } from "./scheduler.ts";

interface Task {
  pool: WarmPool;
  projectName: string;
  environment: object;
  config: SerializedConfig;
  files?: { filepath: string }[];
}

interface RunOptions {
  channel?: { onClose?(): void };
}

interface Tinypool {
  options: { maxThreads: number; isolateWorkers?: boolean };
  run(this: Tinypool, task: Task, options: RunOptions): Promise<unknown>;
}

interface Job {
  task: Task;
  options: RunOptions;
}

export const scheduleBatches: Scheduler = async (files, onRefusal) => {
  const prototype = await tinypoolOf(files[0]!.project.vitest);
  const { run } = prototype;
  const chosen = new Set(files.map(({ project, moduleId }) => `${project.name}\0${moduleId}`));
  const groups = new Map<string, { jobs: Job[]; done: Promise<unknown> }>();

  async function runBatch(tinypool: Tinypool, jobs: Job[]): Promise<void> {
    const { task, options } = jobs[0]!;
    const config = warmConfig(task.config, task.pool);
    const batch = { ...task, config, files: jobs.flatMap((job) => job.task.files!) };
    try {
      await run.call(tinypool, batch, options);
    } catch (error) {
      const refusal = readRefusal(error);
      if (!refusal) throw error;
      onRefusal(refusal);
      const next = batch.files.findIndex(({ filepath }) => filepath === refusal.file);
      await runBatch(tinypool, jobs.slice(next));
    }
  }

  async function runGroup(tinypool: Tinypool, jobs: Job[]): Promise<void> {
    const count = Math.min(jobs.length, tinypool.options.maxThreads);
    // Dealt out like cards, since the slowest files come first.
    const batches = Array.from({ length: count }, (_, hand) =>
      jobs.filter((_job, index) => index % count === hand),
    );
    const results = await Promise.allSettled(batches.map((batch) => runBatch(tinypool, batch)));
    for (const { options } of jobs) options.channel?.onClose?.();
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }

  prototype.run = function (task, options) {
    const isChosen =
      task?.files?.length === 1 && chosen.has(`${task.projectName}\0${task.files[0]!.filepath}`);
    if (!isChosen || !this.options.isolateWorkers) return run.call(this, task, options);
    const key = JSON.stringify([task.pool, task.projectName, task.environment]);
    if (!groups.has(key)) {
      const jobs: Job[] = [];
      // Vitest hands over all of a pool's tasks in one go.
      const done = Promise.resolve().then(() => {
        groups.delete(key);
        return runGroup(this, jobs);
      });
      groups.set(key, { jobs, done });
    }
    const group = groups.get(key)!;
    group.jobs.push({ task, options });
    return group.done;
  };

  // A specification is also a tuple, and it is there that Vitest 3 looks for the pool.
  for (const file of files) Reflect.set(file, 2, { pool: warmPoolFor(file.pool) });
  return async () => {
    prototype.run = run;
    for (const file of files) Reflect.set(file, 2, { pool: file.pool });
  };
};

async function tinypoolOf({ distPath }: Vitest): Promise<Tinypool> {
  const file = createRequire(path.join(distPath, "node.js")).resolve("tinypool");
  const module = (await import(pathToFileURL(file).href)) as { Tinypool: { prototype: Tinypool } };
  return module.Tinypool.prototype;
}
