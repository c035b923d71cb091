import type { Options } from "prettier";
import type { Recording } from "../../runtime/shared/recording.ts";
import { hasCheck } from "../../runtime/shared/tags/table.ts";
import { analyze } from "../analyze/index.ts";
import type { Fact } from "../analyze/model.ts";
import { pragmaFramework } from "../emit/header.ts";
import type { Framework } from "../framework.ts";
import { styleOf } from "../print/style.ts";
import { rangeOf } from "../syntax/walk.ts";
import { addExpectation } from "./add.ts";
import { editExpectation } from "./edit.ts";
import { replaceHtml } from "./html.ts";
import { inLayoutOf } from "./layout.ts";
import { lineEndAt, type SourceFile } from "./source-file.ts";
import { countLines, lineMover, Refusal, withSplices, type Splice } from "./splice.ts";
import { tagNamer, type TagNamer } from "./tag-name.ts";

/** One `<ExpectedOutput>` in the source, or the place for one, and what is to change there. */
type Block = Required<Pick<Recording, "fact" | "step" | "change">>;

const TOO_LARGE = "The output is too large or too deeply nested.";

export interface RecordOptions {
  filename: string;
  /** The settings of the project's Prettier. */
  prettier?: Options;
  /** The framework of a file without a `@jsxImportSource` comment. The default is React. */
  framework?: Framework;
}

/** A block, and the lines that it takes in the new source. */
export interface Placed<Each> {
  block: Each;
  line: number;
  lineCount: number;
}

export interface Recorded<Each> {
  source: string;
  written: Placed<Each>[];
  refused: { block: Each; reason: string }[];
  /** Where a line of the old source is in the new one. */
  moveLine(line: number): number;
}

/** Writes recordings into a file's source. Throws a `CompileError` if that would no longer compile. */
export async function record<Each extends Block>(
  source: string,
  blocks: readonly Each[],
  options: RecordOptions,
): Promise<Recorded<Each>> {
  const analysis = analyze(source, options.filename);
  const file: SourceFile = {
    source,
    comments: analysis.ast.comments ?? [],
    framework: pragmaFramework(analysis) ?? options.framework ?? "react",
    typescript: !/\.[cm]?jsx?$/i.test(options.filename),
    style: styleOf(source, analysis.ast, options.prettier),
  };
  const nameTag = tagNamer(file, analysis);
  const indexes = new Map(analysis.facts.map(({ node }, index) => [node.start!, index]));

  const [wanted, accepted] = [new Set<Splice>(), [] as Each[]];
  const refused: Recorded<Each>["refused"] = [];
  for (const block of blocks) {
    try {
      const fact = analysis.facts[indexes.get(block.fact) ?? -1];
      for (const splice of await splicesFor(file, fact, block, nameTag)) wanted.add(splice);
      accepted.push(block);
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof RangeError)) throw error;
      refused.push({ block, reason: error instanceof Refusal ? error.message : TOO_LARGE });
    }
  }

  const splices = [...wanted].map((splice) => ({
    ...splice,
    text: splice.text.replace(/\r\n?|\n/g, lineEndAt(source, splice.start)),
  }));
  const result = withSplices(source, { start: 0, end: source.length }, splices);
  const { facts } = analyze(result, options.filename);
  const written = accepted.map((block) => {
    const { line, node } = facts[indexes.get(block.fact)!]!.steps[block.step]!;
    return { block, line, lineCount: countLines(result.slice(node.start!, node.end!)) };
  });
  return { source: result, written, refused, moveLine: lineMover(source, splices) };
}

async function splicesFor(
  file: SourceFile,
  fact: Fact | undefined,
  { step: index, change }: Block,
  nameTag: TagNamer,
): Promise<Splice[]> {
  const steps = fact?.steps ?? [];
  if (change.target === "new" && index > 0 && index === steps.length && !hasCheck(steps)) {
    const { name, addImport } = nameTag(fact!);
    const block = await addExpectation(file, fact!, name, change);
    return addImport ? [await addImport, block] : [block];
  }
  const step = steps[index];
  if (change.target === "new" || step?.tag !== "ExpectedOutput") {
    throw new Refusal("The file has no such place for an expectation.");
  }
  if (change.target === "children") return editExpectation(file, step, change.edits);
  const text = await inLayoutOf(file, step.node, (each, node) =>
    replaceHtml(each, node, change.html),
  );
  return [{ ...rangeOf(step.node), text }];
}
