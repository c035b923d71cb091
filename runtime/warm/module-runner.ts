// The parts of Vitest's worker that a warm one needs, and that are not public API.
import * as vitest from "vitest";
import { PROJECT_RUNNER } from "../shared/warm.ts";
import { mocker, type Import } from "../vitest-internals.ts";

/** The hooks of Vitest's runner that stand around a file, even one that fails to load. */
export interface Runner {
  onBeforeCollect?(paths: string[]): unknown;
  onAfterRunFiles?(files: unknown[]): unknown;
}

type RunnerClass = new (config: unknown) => Runner;

interface WorkerState {
  config: { isolate: boolean; [PROJECT_RUNNER]?: string };
  durations: { environment: number };
  moduleExecutionInfo: Map<string, { external?: boolean }>;
  evaluatedModules?: {
    idToModuleMap: Map<string, { meta?: object }>;
    invalidateModule(module: object): void;
  };
}

const state = (): WorkerState => Reflect.get(globalThis, "__vitest_worker__") as WorkerState;

/** The runner that the project would have without `warm`. Vitest 4.1 moved its own. */
export async function usualRunner(): Promise<RunnerClass> {
  const { executor, moduleRunner } = mocker();
  const load: Import = (id) => executor?.executeId(id) ?? moduleRunner!.import(id);
  const own = state().config[PROJECT_RUNNER];
  if (own) return (await load(own)).default as RunnerClass;
  const current: unknown = Reflect.get(vitest, "TestRunner");
  return (current ?? (await load("vitest/runners")).VitestTestRunner) as RunnerClass;
}

/** Whether Vite ran this file, which therefore runs again for each test file. */
export function isProjectModule(file: string): boolean {
  const info = state().moduleExecutionInfo.get(file);
  return info !== undefined && !info.external;
}

/** Vitest resets its list of mocks for each file, but leaves these two traces of them. */
export async function forgetModuleMocks(): Promise<void> {
  // A `vi.doMock()` waits for the next import, which would be the next file's.
  await mocker().resolveMocks();
  // A module that had a factory would keep it when the next file mocks it without one.
  const modules = state().evaluatedModules;
  for (const module of modules?.idToModuleMap.values() ?? []) {
    if (module.meta && "mockedModule" in module.meta) modules!.invalidateModule(module);
  }
}

/**
 * Vitest resets modules and mocks before a file if `isolate` is on once the runner is made. It must
 * be off between files, or V8's coverage would be stopped and lose track of what it has compiled.
 */
export function setIsolation(isOn: boolean): void {
  state().config.isolate = isOn;
}

/** After a file, Vitest 3 restores its spies once more, and with them what they had replaced. */
export function restoresSpiesLate(): boolean {
  return mocker().executor !== undefined;
}

/** Vitest would add the time of the worker's one environment to its summary for each file. */
export function forgetEnvironmentTime(): void {
  state().durations.environment = 0;
}

/** The objects that `expect.extend()` and `expect.addEqualityTesters()` write to. */
export function matcherRegistries(): unknown[] {
  const read = (name: string): unknown => Reflect.get(globalThis, Symbol.for(name));
  const { matchers, customEqualityTesters } = read("$$jest-matchers-object") as {
    [key: string]: unknown;
  };
  const { expect, chai } = vitest;
  const asymmetric = read("asymmetric-matchers-object");
  return [
    expect,
    expect.not,
    chai.Assertion.prototype,
    matchers,
    customEqualityTesters,
    asymmetric,
  ];
}

/** Whether Vitest sets this global or environment variable anew for each file. */
export function isVitestsOwn(key: PropertyKey): boolean {
  return typeof key === "string" && /^__vitest_|^VITEST_WORKER_ID$/.test(key);
}
