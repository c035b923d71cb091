import type { SerializedConfig } from "vitest";
import type { TestSpecification } from "vitest/node";
import { PACKAGE } from "../../compiler/precheck.ts";
import { PROJECT_RUNNER, type Refusal } from "../../runtime/shared/warm.ts";

/**
 * Sends these files of the run that is starting to warm workers, and leaves the others to Vitest.
 * It gives a function to call when the run is over.
 */
export type Scheduler = (
  files: TestSpecification[],
  onRefusal: (refusal: Refusal) => void,
) => Promise<() => Promise<void>>;

export type WarmPool = "forks" | "threads";

/** A vm pool loads everything again in each file's context, so its fact files leave it. */
const WARM_POOLS: Record<string, WarmPool> = {
  forks: "forks",
  threads: "threads",
  vmForks: "forks",
  vmThreads: "threads",
};

/** The pool whose workers stay warm for the files of `pool`, if there is one. */
export function warmPoolFor(pool: string): WarmPool | undefined {
  return Object.hasOwn(WARM_POOLS, pool) ? WARM_POOLS[pool] : undefined;
}

/** Our runner turns `isolate` on for as long as a file runs. */
export function warmConfig(config: SerializedConfig, pool: WarmPool): SerializedConfig {
  const runners = { runner: `${PACKAGE}/runtime/warm`, [PROJECT_RUNNER]: config.runner };
  return { ...config, ...runners, pool, isolate: false };
}
