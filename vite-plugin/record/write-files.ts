import fs from "node:fs";
import { CompileError } from "../../compiler/compile-error.ts";
import { decode, encode } from "../../compiler/decode.ts";
import type { Framework } from "../../compiler/framework.ts";
import { projectPrettier } from "../../compiler/print/project-prettier.ts";
import { record, type Placed, type Recorded } from "../../compiler/record/index.ts";
import { groupBy } from "../../runtime/shared/group-by.ts";
import { detectFramework } from "../detect-framework.ts";
import { idOf } from "../file-id.ts";
import { CHANGED, type Block } from "./blocks.ts";
import { replaceFile } from "./save.ts";

/** An expectation that is now in its file. */
export interface Written extends Placed<Block> {
  /** Set where its fact failed when it ran again. */
  isUnproven?: boolean;
}

/** What one write of a file did. */
export interface Write extends Pick<Recorded<Block>, "refused"> {
  path: string;
  written: Written[];
  moveLine?(line: number): number;
  undo?(): Promise<unknown>;
}

export async function writeFiles(blocks: Block[], framework?: Framework): Promise<Write[]> {
  const writes: Write[] = [];
  for (const inFile of groupBy(blocks, ({ path }) => path))
    writes.push(await writeFile(inFile, framework));
  return writes;
}

/** Where a line of a file is after some writes. */
export function lineAfter(writes: readonly Write[], path: string, line: number): number {
  return writes.reduce((at, write) => (write.path === path && write.moveLine?.(at)) || at, line);
}

/** Writes blocks into their file, if that still has the content that the run compiled. */
async function writeFile(blocks: Block[], given?: Framework): Promise<Write> {
  const { path, file: id, tests } = blocks[0]!;
  const refuseAll = (reason: string): Write => ({
    path,
    written: [],
    refused: blocks.map((block) => ({ block, reason })),
  });
  try {
    const before = fs.readFileSync(path);
    const decoded = decode(before, path);
    const { text } = decoded;
    // Offsets count a byte-order mark where Vite has left it in the source.
    const source = [text, `\uFEFF${text}`].find((each) => idOf(path, each) === id);
    if (source === undefined) return refuseAll(CHANGED);

    const framework = given ?? detectFramework(tests[0]!.project.vite.config);
    const prettier = (await projectPrettier(path))?.config;
    const { source: edited, ...result } = await record(source, blocks, {
      filename: path,
      framework,
      prettier,
    });
    if (edited === source) return { path, ...result };
    const after = encode({ ...decoded, text: edited.slice(source.length - text.length) });
    if (!(await replaceFile(path, before, after))) return refuseAll(CHANGED);
    return { path, ...result, undo: () => replaceFile(path, after, before) };
  } catch (error) {
    if (error instanceof CompileError)
      return refuseAll(`The file would no longer compile: ${error.diagnostics[0].message}`);
    return refuseAll(`The file cannot be written: ${(error as Error).message}.`);
  }
}
