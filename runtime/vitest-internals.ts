// What differs between Vitest's versions, or is not part of its public API.
import * as vitest from "vitest";
import { vi, type RunnerTask, type RunnerTestSuite } from "vitest";
import { patch } from "./patch.ts";

/** Keeps a test or suite out of concurrent runs. Vitest 3 reads one key, and Vitest 5 the other. */
export const ONE_AT_A_TIME: object = { concurrent: false, sequential: true };

export type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout">;

type SavedTimers = Timers & { setImmediate?: (callback: () => void) => unknown };

/** The timers that Vitest saved before a set-up file could fake them. */
export function savedTimers(): SavedTimers | undefined {
  const keys = Object.getOwnPropertySymbols(globalThis);
  const key = keys.find(({ description }) => description === "vitest:SAFE_TIMERS");
  return key && (Reflect.get(globalThis, key) as SavedTimers);
}

/** Whether a terminal shows the run. Vitest tells its workers so with `FORCE_TTY`. */
export function usesColors(): boolean {
  const env = (globalThis as { process?: Partial<NodeJS.Process> }).process?.env ?? {};
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : env.FORCE_TTY === "true";
}

/** The part of a worker's state that the runtime reads or changes. */
interface WorkerState {
  config: RunConfig;
  /** Vitest 3 reads `transformMode`, and later versions `viteEnvironment`. */
  environment: { name: string; transformMode?: string; viteEnvironment?: string };
  /** The file that is loading, or the test that is running. */
  current?: RunnerTask;
  /** Absent in Vitest 3, which keeps no compiled code in the worker. */
  evaluatedModules?: { idToModuleMap: Map<string, { promise?: unknown; meta?: unknown }> };
}

function worker(): WorkerState | undefined {
  return Reflect.get(globalThis, "__vitest_worker__") as WorkerState | undefined;
}

/** Whether other test files run in this worker before or after this one. */
export function sharesWorker(): boolean {
  const { pool = "", poolOptions, isolate } = runConfig();
  return pool.startsWith("vm") || (poolOptions?.[pool]?.isolate ?? isolate) === false;
}

/**
 * Has Vite compile the modules that load from now on for the client, as it does in Vitest's DOM
 * environments, or for the server. It changes nothing outside the `node` environment.
 */
export function compileFor(target: "client" | "server"): void {
  const state = worker();
  if (state?.environment?.name !== "node") return;
  const isClient = target === "client";
  const choice = state.environment.viteEnvironment
    ? { viteEnvironment: isClient ? "client" : "ssr" }
    : { transformMode: isClient ? "web" : "ssr" };
  state.environment = { ...state.environment, ...choice };
  // This is where `import.meta.env.SSR` comes from.
  process.env.SSR = isClient ? "" : "1";
}

/** Makes the project's modules load again, and be compiled again for that. */
export function forgetModules(): void {
  vi.resetModules();
  for (const module of worker()?.evaluatedModules?.idToModuleMap.values() ?? []) {
    if (!module.promise) module.meta = undefined;
  }
}

export type Import = (id: string) => Promise<Record<string, unknown>>;

/** Vitest 3 has vite-node's `executor`, and later versions Vite's `moduleRunner`. */
interface Mocker {
  executor?: { executeId: Import; interopedImport: Import };
  moduleRunner?: { import: Import; evaluator: { runExternalModule: Import } };
  resolveMocks(): Promise<void>;
}

export function mocker(): Mocker {
  return Reflect.get(globalThis, "__vitest_mocker__") as Mocker;
}

/** Calls `around` each time that a module which Vite runs imports a file that Node loads. */
export function interceptDependencies(
  around: (url: string, load: () => Promise<object>) => Promise<object>,
): void {
  const { executor, moduleRunner } = Object(mocker()) as Partial<Mocker>;
  const owner = executor ?? moduleRunner?.evaluator;
  // Vitest can leave all modules to Node.
  if (!owner) return;
  const key = executor ? "interopedImport" : "runExternalModule";
  const load = (Reflect.get(owner, key) as Import).bind(owner);
  patch(owner, key, (id: string) => {
    const isPath = process.getBuiltinModule("node:path").isAbsolute(id);
    const url = isPath ? process.getBuiltinModule("node:url").pathToFileURL(id).href : id;
    return url.startsWith("file:") ? around(url, () => load(id)) : load(id);
  });
}

/** The test file that is loading. Its tasks are there once it has loaded. */
export function loadingFile(): RunnerTask | undefined {
  return worker()?.current?.file;
}

/** How many hooks a file or a suite has. Before Vitest 4.1 there is no telling, and it is infinite. */
export function countHooks(suite: RunnerTestSuite): number {
  const runner = Reflect.get(vitest, "TestRunner") as Partial<typeof vitest.TestRunner> | undefined;
  const hooks = runner?.getSuiteHooks?.(suite);
  return hooks ? Object.values(hooks).flat().length : Infinity;
}

export type UpdateMode = "all" | "new" | "none";

interface RunConfig {
  testTimeout?: number;
  isolate?: boolean;
  pool?: string;
  /** Vitest 3 can set `isolate` by pool. */
  poolOptions?: Record<string, { isolate?: boolean }>;
  snapshotOptions?: { updateSnapshot?: UpdateMode };
}

/** The settings of this run. Unlike the command line, they know of the `u` key in watch mode. */
function runConfig(): RunConfig {
  return worker()?.config ?? {};
}

/** Which snapshots this run may write. */
export function updateMode(): UpdateMode {
  return runConfig().snapshotOptions?.updateSnapshot ?? "none";
}

export function defaultTestTimeout(): number | undefined {
  return runConfig().testTimeout;
}
