import { createHash } from "node:crypto";
import type { TestModule } from "vitest/node";
import { loadedFiles } from "./vitest-internals.ts";

/** Stands for one file with one content. A worker knows its file by nothing else. */
export function idOf(path: string, source: string): string {
  return hash(path) + hash(source);
}

/**
 * The path that an id was made from: a test file's own, or that of a module which it may have
 * loaded. No table of ids would do, since a module from Vitest's cache got its id in another process.
 */
export function pathOf(id: string, { moduleId, project }: TestModule): string {
  const fits = (path: string): boolean => id.startsWith(hash(path));
  return fits(moduleId) ? moduleId : (loadedFiles(project).find(fits) ?? moduleId);
}

function hash(text: string): string {
  return createHash("sha256").update(text, "utf16le").digest("hex").slice(0, 16);
}
