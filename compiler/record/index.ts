import type { Options } from "prettier";
import type { Recording } from "../../runtime/shared/recording.ts";
import { hasCheck } from "../../runtime/shared/tags/table.ts";
import { analyze } from "../analyze/index.ts";
import type { Analysis, Fact } from "../analyze/model.ts";
import { CompileError } from "../compile-error.ts";
import { pragmaFramework } from "../emit/header.ts";
import type { Framework } from "../framework.ts";
import { addExpectation } from "./add.ts";
import { replaceHtml } from "./html.ts";
import { editExpectation } from "./print.ts";
import { countLines, lineMover, Refusal, withSplices, type Splice } from "./splice.ts";
import { lineEndAt, styleOf, type SourceFile } from "./style.ts";
import { tagNamer, type TagNamer } from "./tag-name.ts";

export type Request = Required<Pick<Recording, "fact" | "step" | "change">>;

export interface RecordOptions {
  filename: string;
  /** The settings of the project's Prettier. */
  prettier?: Options;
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
export async function record(
  source: string,
  requests: readonly Request[],
  options: RecordOptions,
): Promise<Recorded> {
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

  const wanted = new Set<Splice>();
  const refusals: (string | undefined)[] = [];
  for (const [index, request] of requests.entries()) {
    try {
      const fact = analysis.facts[indexes.get(request.fact) ?? -1];
      for (const splice of await splicesFor(file, fact, request, nameTag)) wanted.add(splice);
    } catch (error) {
      if (error instanceof Refusal) refusals[index] = error.message;
      else if (error instanceof RangeError)
        refusals[index] = "The output is too large or too deeply nested.";
      else throw error;
    }
  }

  const splices = [...wanted].map((splice) => ({
    ...splice,
    text: splice.text.replace(/\r\n?|\n/g, lineEndAt(source, splice.start)),
  }));
  const result = withSplices(source, { start: 0, end: source.length }, splices);
  const written = reread(result, options.filename);
  if (typeof written === "string") {
    const outcomes = requests.map((_, index) => ({ refusal: refusals[index] ?? written }));
    return { source, outcomes, moveLine: (line) => line };
  }
  const outcomes = requests.map(({ fact, step }, index): Outcome => {
    const refusal = refusals[index];
    if (refusal) return { refusal };
    const { line, node } = written.facts[indexes.get(fact)!]!.steps[step]!;
    return { line, lineCount: countLines(result.slice(node.start!, node.end!)) };
  });
  return { source: result, outcomes, moveLine: lineMover(source, splices) };
}

async function splicesFor(
  file: SourceFile,
  fact: Fact | undefined,
  { step: index, change }: Request,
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
  return change.target === "html"
    ? [replaceHtml(file, step.node, change.html)]
    : editExpectation(file, step, change.edits);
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
