import path from "node:path";
import type { Reporter, TestProject, TestSpecification, Vitest } from "vitest/node";
import type { Refusal } from "../../runtime/shared/warm.ts";
import type { FactFileTest } from "../fact-files.ts";
import { runsThroughVite, sharesWorkers } from "../vitest-internals.ts";
import { warmPoolFor, type Scheduler } from "./scheduler.ts";

/** Sends the fact files of each run to warm workers, and says afterwards where it could not. */
export class WarmReporter implements Reporter {
  readonly projects: Map<TestProject, FactFileTest> = new Map();
  readonly #vitest: Vitest;
  readonly #notices = new Set<string>();
  readonly #spoilers = new Map<string, string[]>();
  #finish: (() => Promise<void>) | undefined;

  constructor(vitest: Vitest) {
    this.#vitest = vitest;
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    if (this.#vitest.config.mergeReports) return;
    // A run may start before the last has ended. It then runs cold.
    if (this.#finish) return;
    const files: TestSpecification[] = [];
    for (const file of specifications) {
      const isFactFile = this.projects.get(file.project);
      if (file.pool === "typescript" || !(await isFactFile?.(file.moduleId))) continue;
      const obstacle = obstacleTo(file);
      if (obstacle) this.#notices.add(`\`warm\` has no effect ${obstacle}.`);
      else files.push(file);
    }
    if (files.length === 0) return;
    const schedule = await schedulerFor(this.#vitest);
    this.#finish = await schedule(files, ({ cause }) => this.#noteSpoiler(cause));
  }

  async onTestRunEnd(): Promise<void> {
    await this.#finish?.();
    this.#finish = undefined;
    for (const [deed, [file, ...others]] of this.#spoilers) {
      const more = others.length > 0 ? ` and ${others.length} more` : "";
      this.#notices.add(`A warm worker was replaced after ${file}${more}, which ${deed}.`);
    }
    for (const notice of this.#notices) {
      if (!process.env.VITEST_FACTS_GENERATING) this.#vitest.logger.warn(`vitest-facts: ${notice}`);
    }
    this.#spoilers.clear();
    this.#notices.clear();
  }

  #noteSpoiler(cause: Refusal["cause"]): void {
    if (!cause) return;
    const file = path.relative(this.#vitest.config.root, cause.file);
    this.#spoilers.set(cause.deed, [...(this.#spoilers.get(cause.deed) ?? []), file]);
  }
}

/** Where and why a fact file cannot go to a warm worker, if it cannot. */
export function obstacleTo({
  pool,
  project,
}: Pick<TestSpecification, "pool" | "project">): string | undefined {
  const { config } = project;
  if (config.browser.enabled) return "in browser mode, which has no workers";
  if (!warmPoolFor(pool)) return "in a custom pool, so fact files ran as that pool runs them";
  if (!runsThroughVite(config)) return "without Vite's module runner, so fact files ran cold";
  const { poolOptions } = config as { poolOptions?: Record<string, Record<string, unknown>> };
  const { singleFork, singleThread } = poolOptions?.[pool] ?? {};
  // Vitest turns `isolate` off for the vm pools, though they keep files apart.
  const isShared = !pool.startsWith("vm") && (sharesWorkers(config) || singleFork || singleThread);
  return isShared
    ? "where the config has all files share workers. Turn `isolate` on to keep fact files apart"
    : undefined;
}

async function schedulerFor({ version }: Vitest): Promise<Scheduler> {
  return version.startsWith("3.")
    ? (await import("./batches.ts")).scheduleBatches
    : (await import("./leases.ts")).scheduleLeases;
}
