import type { Reporter, TestModule, TestProject, Vitest } from "vitest/node";
import type { FactFileTest } from "../fact-files.ts";
import { obstacleTo } from "./reporter.ts";

/** With fewer files, or less time spent on loading them, there is little to gain. */
const MIN_FILES = 4;
const MIN_LOADING_MS = 3000;

/** Says once that `warm` exists, after a run whose fact files spent most of their time on imports. */
export class HintReporter implements Reporter {
  readonly projects: Map<TestProject, FactFileTest> = new Map();
  readonly #vitest: Vitest;
  #wasSaid = false;

  constructor(vitest: Vitest) {
    this.#vitest = vitest;
  }

  async onTestRunEnd(modules: readonly TestModule[]): Promise<void> {
    if (this.#wasSaid || this.#vitest.config.mergeReports) return;
    const factFiles: TestModule[] = [];
    for (const module of modules) {
      const { project, moduleId } = module;
      if (obstacleTo({ project, pool: project.config.pool })) continue;
      if (await this.projects.get(project)?.(moduleId)) factFiles.push(module);
    }
    const hint = hintFor(factFiles.map((module) => module.diagnostic()));
    if (!hint) return;
    this.#wasSaid = true;
    // On stderr, so that it stays out of a report that a program reads.
    this.#vitest.logger.warn(hint);
  }
}

type Durations = Record<"setupDuration" | "collectDuration" | "duration", number>;

export function hintFor(files: readonly Durations[]): string | undefined {
  const total = (key: keyof Durations): number => files.reduce((sum, file) => sum + file[key], 0);
  const loading = total("setupDuration") + total("collectDuration");
  const share = loading / (loading + total("duration"));
  if (files.length < MIN_FILES || loading < MIN_LOADING_MS || share <= 0.5) return undefined;
  return (
    `vitest-facts: ${files.length} fact files spent ${Math.round(share * 100)}% of their time on imports. ` +
    "With `facts({ warm: true })`, each worker loads dependencies once. `warm: false` hides this hint."
  );
}
