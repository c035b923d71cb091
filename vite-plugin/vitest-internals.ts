// What differs between the versions of Vitest and Vite, or is not part of their public API.
import type { ResolvedConfig } from "vite";
import type { RunnerTask, TestCase, TestProject } from "vitest/node";

/** Whether Vitest started this server, and not `vite dev`. */
export function servesTests({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
}

/**
 * Whether a browser loads tests from this server. Before Vitest 5, a browser project has a second
 * server for Node. In every version, only those for Node are kept from discovering dependencies.
 */
export function servesBrowserTests(config: ResolvedConfig): boolean {
  return servesTests(config) && !config.environments.client?.optimizeDeps.noDiscovery;
}

/** From Vitest 4.1 on, a project can have Node load its files, and then no plugin has a say. */
export function runsThroughVite(config: TestProject["config"]): boolean {
  return config.experimental?.viteModuleRunner !== false;
}

/** Whether test files run one after another in the same globals. Vitest 3 can set that by pool. */
export function sharesWorkers(config: TestProject["config"]): boolean {
  const { poolOptions } = config as { poolOptions?: Record<string, { isolate?: boolean }> };
  return (poolOptions?.[config.pool]?.isolate ?? config.isolate) === false;
}

/** The cache of compiled modules is absent in Vitest 3, an experiment in 4 and the default in 5. */
export function addToCacheKeys(context: object, key: () => string): void {
  const define = (Reflect.get(context, "defineCacheKeyGenerator") ??
    Reflect.get(context, "experimental_defineCacheKeyGenerator")) as
    ((key: () => string) => void) | undefined;
  define?.(key);
}

/** Vite 6 pre-bundles for browsers that are too old for it, and far too old for Vitest. */
export function allowTopLevelAwaitInDependencies(config: ResolvedConfig): void {
  // Vite 8 has no esbuild, and warns of its options.
  if (Object.hasOwn(config, "oxc")) return;
  const { optimizeDeps } = config.environments.client!;
  const options = (optimizeDeps.esbuildOptions ??= {}) as { supported?: object };
  options.supported = { ...options.supported, "top-level-await": true };
}

/** Fails a test that has ended, with its suites and the run. */
export function failTest(test: TestCase, message: string): void {
  const task = Reflect.get(test, "task") as RunnerTask;
  const error = { name: "FactError", message, stack: `FactError: ${message}`, stacks: [] };
  for (let at: RunnerTask | undefined = task; at; at = at.suite) {
    at.result = { ...at.result, state: "fail" };
  }
  task.file.result = { ...task.file.result, state: "fail" };
  (task.result!.errors ??= []).push(error);
  process.exitCode = 1;
}

/**
 * Has a project's server compile all CSS from now on, whatever `test.css` says. Vitest 3 and 4 read
 * that setting from the project for each sheet, and Vitest 5 from Vite's config.
 */
export function processAllCss({ config, vite }: TestProject): void {
  for (const settings of [config, vite.config.test ?? {}]) Object.assign(settings, { css: true });
}
