// What differs between the versions of Vitest and Vite, or is not part of their public API.
import type { ResolvedConfig } from "vite";
import type {
  RunnerTask,
  TestCase,
  TestModule,
  TestProject,
  TestSpecification,
  Vitest,
} from "vitest/node";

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

export type TaskError = NonNullable<NonNullable<RunnerTask["result"]>["errors"]>[number];

/** Vitest 5 prints the errors of each attempt at a test, and earlier versions those of the result. */
type Result = NonNullable<RunnerTask["result"]> & {
  attempts?: { state: string; errors?: TaskError[] }[];
};

function taskOf(entity: TestCase | TestModule): RunnerTask {
  return Reflect.get(entity, "task") as RunnerTask;
}

/** The errors of a test, or of a module and all that is in it, as the reporters will read them. */
export function errorsOf(entity: TestCase | TestModule): TaskError[] {
  const within = (task: RunnerTask): TaskError[] => [
    ...(task.result?.errors ?? []),
    ...((task.result as Result | undefined)?.attempts ?? []).flatMap(({ errors }) => errors ?? []),
    ...(task.type === "suite" ? task.tasks.flatMap(within) : []),
  ];
  const errors = [...new Set(within(taskOf(entity)))].filter((error) => Object(error) === error);
  // Vitest 3 maps a browser's frames only as it prints them, when the file may have been rewritten.
  const { browser, config } = entity.project;
  for (const error of browser ? errors : []) {
    error.stacks ??= browser!.parseErrorStacktrace(error, { frameFilter: config.onStackTrace });
  }
  return errors;
}

/** Fails a test that has ended, with its suites and the run. */
export function failTest(test: TestCase, message: string, cause?: TaskError): void {
  const task = taskOf(test);
  const frames = cause?.stack?.match(/\n +at .*/g)?.join("") ?? "";
  const stack = `FactError: ${message}${frames}`;
  const error = { name: "FactError", message, stack, stacks: cause ? cause.stacks : [] };
  for (let at: RunnerTask | undefined = task; at; at = at.suite) {
    at.result = { ...at.result, state: "fail" };
  }
  task.file.result = { ...task.file.result, state: "fail" };
  const result = task.result as Result;
  for (const each of [result, ...(result.attempts?.slice(-1) ?? [])]) {
    Object.assign(each, { state: "fail", errors: [...(each.errors ?? []), error] });
  }
  process.exitCode = 1;
}

/**
 * Has a project's server compile all CSS from now on, whatever `test.css` says. Vitest 3 and 4 read
 * that setting from the project for each sheet, and Vitest 5 from Vite's config.
 */
export function processAllCss({ config, vite }: TestProject): void {
  for (const settings of [config, vite.config.test ?? {}]) Object.assign(settings, { css: true });
}

/** The private members of Vitest that a run goes through. They are the same from 3.2 to 5. */
interface RunInternals {
  _testRun: { end(specs: TestSpecification[], errors: TaskError[], ...rest: unknown[]): unknown };
  pool: { runTests(specs: TestSpecification[], changedFiles: string[]): Promise<void> };
  reporters: unknown[];
  configOverride: object;
  isCancelling: boolean;
}

const internalsOf = (vitest: Vitest): RunInternals => vitest as unknown as RunInternals;

/** Whether the run was cut short, by `bail` or by the user. */
export function isInterrupted(vitest: Vitest): boolean {
  return internalsOf(vitest).isCancelling;
}

/**
 * Wraps the end of each run, at which the reporters are given the verdicts. A reporter of our own
 * would not do, because Vitest calls all of them at once.
 */
export function aroundRunEnd(
  vitest: Vitest,
  wrapper: (specs: TestSpecification[], errors: TaskError[], end: () => unknown) => Promise<void>,
): void {
  const { _testRun: run } = internalsOf(vitest);
  const end = run.end.bind(run);
  run.end = (specs, errors, ...rest) => wrapper(specs, errors, () => end(specs, errors, ...rest));
}

/**
 * Runs test files once more before a run has ended, and gives their modules. The reporters, the
 * coverage and the counts of snapshots see nothing of it, and the run keeps its first results.
 */
export async function runAgain(
  vitest: Vitest,
  specs: TestSpecification[],
  { changedFiles, update }: { changedFiles: string[]; update: "all" | "none" },
): Promise<(TestModule | undefined)[]> {
  const internals = internalsOf(vitest);
  const { config, snapshot, state } = vitest;
  const [{ reporters, configOverride }, { shard }, { summary }] = [internals, config, snapshot];
  const first = specs.flatMap(({ testModule }) => testModule ?? []);
  for (const file of changedFiles) vitest.invalidateFile(file);
  internals.reporters = [];
  internals.configOverride = {
    ...configOverride,
    bail: 0,
    coverage: { enabled: false },
    snapshotOptions: { updateSnapshot: update },
  };
  config.shard = undefined;
  snapshot.clear();
  try {
    await internals.pool.runTests(specs, changedFiles);
    // A worker that died before it loaded the file has left the first module in its place.
    const isNew = (module: TestModule): boolean => !first.includes(module);
    return specs.map(({ testModule }) =>
      testModule && isNew(testModule) ? testModule : undefined,
    );
  } finally {
    Object.assign(internals, { reporters, configOverride });
    config.shard = shard;
    snapshot.summary = summary;
    for (const module of first) state.collectFiles(module.project, [taskOf(module).file]);
  }
}

/** The files that a project has loaded. Before Vitest 5, a browser project has a second server. */
export function loadedFiles({ vite, browser }: TestProject): string[] {
  return [vite, browser?.vite]
    .flatMap((server) => Object.values(server?.environments ?? {}))
    .flatMap(({ moduleGraph }) => [...moduleGraph.fileToModulesMap.keys()]);
}
