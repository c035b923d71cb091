import { afterAll, beforeAll, beforeEach, type RunnerTask } from "vitest";
import type { Adapter } from "../frameworks/adapter.ts";
import { noteFile, type FactFile } from "../frameworks/fact-file.ts";
import { saveCodeCache } from "../libraries/code-cache.ts";
import { correctEventClasses } from "../page/corrections/event-classes.ts";
import { compileForClient, ensureDom } from "../page/ensure-dom.ts";
import { undoUncoveredPatches } from "../patch.ts";
import { wrapRequests } from "../session/requests.ts";
import { DEFAULT_SETTINGS, type Settings } from "../shared/settings.ts";
import { loadingFile, sharesWorker } from "../vitest-internals.ts";
import { holdsOnlyFacts, ownHook } from "./own-tasks.ts";
import { keepDomPrepared } from "./prepare-dom.ts";

export interface FileOptions extends Settings {
  /** Loads the adapter. That waits for the DOM, which frameworks look for as they load. */
  framework: () => Promise<{ adapter: Adapter }>;
  /** Whether the file uses stubs. */
  stubs?: boolean;
  /** Whether the file uses `<Respond>`. */
  network?: boolean;
}

/** Gives the test file that is about to load the embedded DOM, and has it compiled for that. */
export async function openDom(): Promise<void> {
  compileForClient();
  await keepDomForFile();
}

/** Readies the DOM and the framework for the test file that is loading, until its tests are over. */
export async function openFile(options: FileOptions): Promise<FactFile> {
  const { framework, stubs, network, ...settings } = options;
  const file = loadingFile();
  beforeAll(ownHook(() => file && beginFile(file)));
  beforeEach(ownHook(undoUncoveredPatches));
  afterAll(ownHook(endFile));
  // The plugin's set-up file has usually done this. It cannot tell if only a helper calls render().
  if (typeof document === "undefined") await (sharesWorker() ? keepDomForFile() : openDom());

  // React listens for `animationend` only if it finds the class of that event as it loads.
  const removeEventClasses = correctEventClasses();
  const { adapter } = await framework().finally(removeEventClasses);
  if (stubs && adapter.expectStubs) afterAll(ownHook(adapter.expectStubs()));
  // Clients such as openapi-fetch keep the `fetch` that they find as their module loads.
  if (network) afterAll(ownHook(wrapRequests()));
  const attributes = settings.ignore?.attributes ?? adapter.ownAttributes;
  const ignore = { ...settings.ignore, attributes };
  return noteFile({ adapter, settings: { ...DEFAULT_SETTINGS, ...settings, ignore } });
}

function beginFile(file: RunnerTask): void {
  runSuitesInTurn(file);
  keepDomPrepared(holdsOnlyFacts(file));
}

function endFile(): void {
  keepDomPrepared(false);
  saveCodeCache();
}

async function keepDomForFile(): Promise<void> {
  const removeDom = await ensureDom();
  // What `beforeAll` returns runs after every `afterAll`, whatever `sequence.hooks` says.
  if (sharesWorker()) beforeAll(ownHook(() => removeDom));
}

/**
 * Facts share the document, so they never run side by side. Under `sequence.concurrent` their
 * suites still would, and one suite's hooks would run during another's fact. Tells whether a task
 * holds a test that must run alone.
 */
function runSuitesInTurn(task: RunnerTask): boolean {
  if (task.type !== "suite") return !task.concurrent;
  const mustRunAlone = task.tasks.map(runSuitesInTurn).includes(true);
  if (mustRunAlone) task.concurrent = false;
  return mustRunAlone;
}
