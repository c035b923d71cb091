import type { FactFile } from "../session/session.ts";

let latest: FactFile | undefined;

export function noteFile(file: FactFile): FactFile {
  return (latest = file);
}

/** The file that `render()` takes its framework and settings from. */
export function latestFile(): FactFile | undefined {
  return latest;
}
