import fs from "node:fs";
import { decode, encode } from "../../compiler/decode.ts";
import type { Framework } from "../../compiler/framework.ts";
import { record, type Recorded } from "../../compiler/record/index.ts";
import { projectPrettier } from "../../compiler/project-prettier.ts";
import { groupBy } from "../../runtime/shared/group-by.ts";
import { detectFramework } from "../detect-framework.ts";
import { CHANGED, type Block } from "./blocks.ts";
import { idOf } from "./file-id.ts";
import { replaceFile } from "./save.ts";

/** An expectation that is now in its file. */
export interface Written {
  block: Block;
  line: number;
  lineCount: number;
  /** Set where its fact failed when it ran again. */
  isUnproven?: boolean;
}

/** What one write of each file did. */
export interface Batch {
  written: Written[];
  refused: { block: Block; reason: string }[];
  /** Where a line of a file is now. */
  moveLine(path: string, line: number): number;
  undo(): Promise<unknown>;
}

type SavedFile = Pick<Recorded, "outcomes"> &
  Partial<Pick<Recorded, "moveLine"> & Pick<Batch, "undo">>;

export async function writeFiles(
  blocks: readonly Block[],
  framework: Framework | undefined,
): Promise<Batch> {
  const files = new Map<string, SavedFile>();
  const batch: Batch = {
    written: [],
    refused: [],
    moveLine: (path, line) => files.get(path)?.moveLine?.(line) ?? line,
    undo: () => Promise.allSettled([...files.values()].map(async ({ undo }) => undo?.())),
  };
  for (const inFile of groupBy(blocks, ({ path }) => path)) {
    const { path } = inFile[0]!;
    const saved = await writeFile(inFile, framework);
    files.set(path, saved);
    for (const [index, outcome] of saved.outcomes.entries()) {
      const block = inFile[index]!;
      if (outcome.refusal === undefined) batch.written.push({ ...outcome, block });
      else batch.refused.push({ block, reason: outcome.refusal });
    }
  }
  return batch;
}

/** Writes blocks into their file, if that still has the content that the run compiled. */
async function writeFile(
  blocks: readonly Block[],
  given: Framework | undefined,
): Promise<SavedFile> {
  const { path, file: id, tests } = blocks[0]!;
  const refuseAll = (refusal: string): SavedFile => ({ outcomes: blocks.map(() => ({ refusal })) });
  try {
    const before = fs.readFileSync(path);
    const decoded = decode(before, path);
    const { text } = decoded;
    // Offsets count a byte-order mark where Vite has left it in the source.
    const source = [text, `\uFEFF${text}`].find((each) => idOf(path, each) === id);
    if (source === undefined) return refuseAll(CHANGED);

    const framework = given ?? detectFramework(tests[0]!.project.vite.config);
    const prettier = (await projectPrettier(path))?.config;
    const result = await record(source, blocks, { filename: path, framework, prettier });
    if (result.source === source) return result;
    const after = encode({ ...decoded, text: result.source.slice(source.length - text.length) });
    if (!(await replaceFile(path, before, after))) return refuseAll(CHANGED);
    return { ...result, undo: () => replaceFile(path, after, before) };
  } catch (error) {
    return refuseAll(`The file cannot be written: ${(error as Error).message}.`);
  }
}
