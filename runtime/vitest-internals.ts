// What differs between Vitest's versions, or is not part of its public API.

/** Keeps a test or suite out of concurrent runs. Vitest 3 reads one key, and Vitest 5 the other. */
export const ONE_AT_A_TIME: object = { concurrent: false, sequential: true };

export type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout">;

/** The timers that Vitest saved before a set-up file could fake them. */
export function savedTimers(): Timers | undefined {
  return Reflect.get(globalThis, Symbol.for("vitest:SAFE_TIMERS")) as Timers | undefined;
}

/** Whether a terminal shows the run. Vitest tells its workers so with `FORCE_TTY`. */
export function usesColors(): boolean {
  const env = (globalThis as { process?: Partial<NodeJS.Process> }).process?.env ?? {};
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : env.FORCE_TTY === "true";
}

/** The part of a worker's state that picks how Vite compiles the modules which it asks for. */
interface WorkerState {
  config: { isolate?: boolean };
  /** Vitest 3 reads `transformMode`, and later versions `viteEnvironment`. */
  environment: { name: string; transformMode?: string; viteEnvironment?: string };
}

/**
 * Has the modules that this test file loads from now on compiled for a DOM, as they are in Vitest's
 * DOM environments. Not in a worker that other test files share.
 */
export function preferClientTransforms(): void {
  const worker = Reflect.get(globalThis, "__vitest_worker__") as WorkerState | undefined;
  if (worker?.environment?.name !== "node" || worker.config.isolate === false) return;
  const client = worker.environment.viteEnvironment
    ? { viteEnvironment: "client" }
    : { transformMode: "web" };
  worker.environment = { ...worker.environment, ...client };
}

export type UpdateMode = "all" | "new" | "none";

interface RunConfig {
  testTimeout?: number;
  snapshotOptions?: { updateSnapshot?: UpdateMode };
}

/** The settings of this run. Unlike the command line, they know of the `u` key in watch mode. */
function runConfig(): RunConfig {
  const worker = Reflect.get(globalThis, "__vitest_worker__") as { config?: RunConfig } | undefined;
  return worker?.config ?? {};
}

/** Which snapshots this run may write. */
export function updateMode(): UpdateMode {
  return runConfig().snapshotOptions?.updateSnapshot ?? "none";
}

export function defaultTestTimeout(): number | undefined {
  return runConfig().testTimeout;
}
