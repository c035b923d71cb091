import type { Settings } from "../shared/settings.ts";
import type { Adapter } from "./adapter.ts";

/** What holds for every fact in one file. */
export interface FactFile {
  adapter: Adapter;
  settings: Required<Settings>;
}

let latest: FactFile | undefined;

export function noteFile(file: FactFile): FactFile {
  return (latest = file);
}

/** The file that `render()` takes its framework and settings from. */
export function latestFile(): FactFile | undefined {
  return latest;
}
