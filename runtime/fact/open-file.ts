import { afterAll } from "vitest";
import type { Adapter } from "../frameworks/adapter.ts";
import { saveCodeCache } from "../libraries/code-cache.ts";
import { ensureDom } from "../page/ensure-dom.ts";
import { noteFile, type FactFile } from "../frameworks/fact-file.ts";
import { wrapFetch } from "../session/requests.ts";
import { DEFAULT_SETTINGS, type Settings } from "../shared/settings.ts";

export interface FileOptions extends Settings {
  /** Loads the adapter. That waits for the DOM, which frameworks look for as they load. */
  framework: () => Promise<{ adapter: Adapter }>;
  /** Whether the file uses stubs. */
  stubs?: boolean;
  /** Whether the file uses `<Respond>`. */
  network?: boolean;
}

/** Gives the test file that is loading a DOM, until its tests are over. */
export async function openDom(): Promise<void> {
  afterAll(await ensureDom());
}

/** Readies the DOM and the framework for the test file that is loading, until its tests are over. */
export async function openFile(options: FileOptions): Promise<FactFile> {
  const { framework, stubs, network, ...settings } = options;
  afterAll(saveCodeCache);
  await openDom();
  const { adapter } = await framework();
  if (stubs && adapter.expectStubs) afterAll(adapter.expectStubs());
  if (network) afterAll(wrapFetch());
  const attributes = settings.ignore?.attributes ?? adapter.ownAttributes;
  const ignore = { ...settings.ignore, attributes };
  return noteFile({ adapter, settings: { ...DEFAULT_SETTINGS, ...settings, ignore } });
}
