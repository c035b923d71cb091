import MagicString from "magic-string";
import type { Analysis } from "../analyze/model.ts";
import { CompileError } from "../compile-error.ts";
import { problem } from "../errors.ts";
import { emitHeader, type HeaderOptions } from "./header.ts";
import { rebaseImports, removeTagImports } from "./imports.ts";
import { chooseNames } from "./names.ts";
import { emitFact, emitFragment, emitGroup } from "./tests.ts";

export interface CompileOptions extends HeaderOptions {
  /** Names the file in errors and in the source map. Its extension decides the syntax. */
  filename: string;
  /** Rewrites each relative module path, for code that is saved in another folder. */
  rebase?: (path: string) => string;
}

/** A version 3 source map. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function emit(file: Analysis, options: CompileOptions): { code: string; map: SourceMap } {
  const { filename, rebase } = options;
  const recordable = options.fileId !== undefined;
  const output = { code: new MagicString(file.source), names: chooseNames(file), recordable };
  if (!output.names.vi) {
    const at = file.identifiers.get("vi")![0]!.node;
    throw new CompileError(file.source, filename, [problem("reserved-names", at)]);
  }

  emitHeader(output, file, options);
  if (file.facts.length + file.groups.length > 0) removeTagImports(output.code, file.ast);
  const stem = filename.replace(/^.*[\\/]/, "").replace(/(?:\.(?:test|spec))?\.\w+$/, "");
  for (const group of file.groups) emitGroup(output, group, stem);
  for (const fragment of file.fragments) emitFragment(output, fragment);
  for (const fact of file.facts) emitFact(output, fact);
  if (rebase) rebaseImports(output.code, file.ast, rebase);

  // Inline snapshots are written by column, so a mapping per line would not do.
  const { mappings } = output.code.generateMap({ hires: "boundary" });
  const map = {
    version: 3,
    sources: [filename],
    sourcesContent: [file.source],
    names: [],
    mappings,
  };
  return { code: output.code.toString(), map };
}
