import { createHash } from "node:crypto";
import type { Framework } from "../../compiler/framework.ts";

export interface CompiledFile {
  path: string;
  framework: Framework | undefined;
}

/** The fact files that were compiled in this process, by any project, under each id they have had. */
const compiled = new Map<string, CompiledFile>();

/** Stands for one file with one content. A worker knows its file by nothing else. */
export function idOf(path: string, source: string): string {
  return createHash("sha256")
    .update(`${path}\0`)
    .update(source, "utf16le")
    .digest("hex")
    .slice(0, 20);
}

export function noteCompiled(id: string, file: CompiledFile): void {
  compiled.set(id, file);
}

export function compiledFile(id: string): CompiledFile | undefined {
  return compiled.get(id);
}
