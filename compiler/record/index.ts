import type { Comment } from "@babel/types";
import type { Change, Recording } from "../../runtime/shared/recording.ts";
import { hasCheck } from "../../runtime/shared/tags/table.ts";
import { analyze } from "../analyze/index.ts";
import type { Analysis, Fact } from "../analyze/model.ts";
import { CompileError } from "../compile-error.ts";
import { pragmaFramework } from "../emit/header.ts";
import type { Framework } from "../framework.ts";
import { addExpectation } from "./add.ts";
import { editExpectation } from "./edit/index.ts";
import { updateHtml } from "./html/update.ts";
import { Refusal } from "./refusal.ts";
import { countLines, lineMover, spliced, type Splice } from "./splice.ts";
import { styleOf, type Widths, type Dialect } from "./style.ts";
import { tagNamer, type TagNamer } from "./tag-name.ts";

export type Request = Pick<Recording, "fact" | "step" | "change">;

export interface RecordOptions extends Widths {
  filename: string;
  /** The framework of a file without a `@jsxImportSource` comment. The default is React. */
  framework?: Framework;
}

/** The lines that the expectation takes in the new source, or why it is not there. */
export type Outcome = { line: number; lineCount: number; refusal?: never } | { refusal: string };

export interface Recorded {
  source: string;
  outcomes: Outcome[];
  /** Where a line of the old source is in the new one. */
  moveLine(line: number): number;
}

/** Writes recordings into a file's source. There is one outcome for each request, in their order. */
export function record(
  source: string,
  requests: readonly Request[],
  options: RecordOptions,
): Recorded {
  const file = analyze(source, options.filename);
  const dialect: Dialect = {
    framework: pragmaFramework(file) ?? options.framework ?? "react",
    typescript: !/\.[cm]?jsx?$/i.test(options.filename),
    style: styleOf(source, file.ast, options),
  };
  const writer = {
    source,
    dialect,
    comments: file.ast.comments ?? [],
    nameTag: tagNamer(file, source, dialect.style),
  };
  const indexes = new Map(file.facts.map(({ node }, index) => [node.start!, index]));

  const splices = new Set<Splice>();
  const refusals = requests.map(({ fact: at, step, change }) => {
    try {
      const fact = file.facts[indexes.get(at) ?? -1];
      for (const splice of splicesFor(writer, fact, step, change)) splices.add(splice);
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      if (error instanceof RangeError) return "The output is too large or too deeply nested.";
      throw error;
    }
  });

  const result = spliced(source, { start: 0, end: source.length }, [...splices]);
  const written = reread(result, options.filename);
  if (typeof written === "string") {
    const outcomes = refusals.map((refusal) => ({ refusal: refusal ?? written }));
    return { source, outcomes, moveLine: (line) => line };
  }
  const outcomes = requests.map(({ fact, step }, index): Outcome => {
    const refusal = refusals[index];
    if (refusal) return { refusal };
    const { line, node } = written.facts[indexes.get(fact)!]!.steps[step]!;
    return { line, lineCount: countLines(result.slice(node.start!, node.end!)) };
  });
  return { source: result, outcomes, moveLine: lineMover(source, [...splices]) };
}

interface Writer {
  source: string;
  dialect: Dialect;
  comments: readonly Comment[];
  nameTag: TagNamer;
}

function splicesFor(
  writer: Writer,
  fact: Fact | undefined,
  index: number,
  change: Change,
): Splice[] {
  const { source, dialect } = writer;
  const step = fact?.steps[index];
  if (change.kind === "add" && fact && lacksCheckAt(fact, index)) {
    const { name, addImport } = writer.nameTag(fact);
    const block = addExpectation(source, fact, name, change, dialect);
    return addImport ? [addImport, block] : [block];
  }
  if (step?.tag === "ExpectedOutput") {
    if (change.kind === "keep") return [];
    if (change.kind === "edit") return [editExpectation(writer, step, change.edits, dialect)];
    if (change.kind === "html")
      return [updateHtml(source, step.node, change.output, dialect.style)];
  }
  throw new Refusal("The file has no such place for an expectation.");
}

function lacksCheckAt({ steps }: Fact, index: number): boolean {
  return index > 0 && index === steps.length && !hasCheck(steps);
}

/** The new source as the compiler sees it, or why the compiler would reject it. */
function reread(source: string, filename: string): Analysis | string {
  try {
    return analyze(source, filename);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return `The file would no longer compile: ${error.diagnostics[0].message}`;
  }
}
