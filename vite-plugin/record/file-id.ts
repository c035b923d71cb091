import { createHash } from "node:crypto";

/** Stands for one file with one content. A worker knows its file by nothing else. */
export function idOf(path: string, source: string): string {
  return hash(path) + hash(source);
}

/** The path that an id was made from. A module from Vitest's cache got its id in another process. */
export function pathOf(id: string, candidates: readonly string[]): string | undefined {
  return candidates.find((path) => id.startsWith(hash(path)));
}

function hash(text: string): string {
  return createHash("sha256").update(text, "utf16le").digest("hex").slice(0, 16);
}
