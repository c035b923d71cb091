import { readFileSync } from "node:fs";
import { analyze } from "../../compiler/analyze/index.ts";
import type { Analysis, Fact } from "../../compiler/analyze/model.ts";
import { decode } from "../../compiler/decode.ts";
import { mayHoldFacts } from "../../compiler/precheck.ts";
import type { FactTrace } from "../../runtime/shared/gallery.ts";

interface SourceFile {
  hasFactAt(line: number | undefined): boolean;
  /** The source of each step, unless the file no longer has this fact. */
  stepsOf(trace: FactTrace): string[] | undefined;
}

/** Returns a function that reads and parses each file once. */
export function sourceReader(): (file: string) => SourceFile {
  const files = new Map<string, SourceFile>();
  return (file) => files.get(file) ?? files.set(file, readSourceFile(file)).get(file)!;
}

function readSourceFile(file: string): SourceFile {
  const { source, facts } = parse(file) ?? { source: "", facts: [] };
  return {
    hasFactAt: (line) => facts.some((fact) => fact.line === line),
    stepsOf({ origin, steps }) {
      const isSame = (fact: Fact): boolean =>
        fact.steps.length === steps.length &&
        fact.steps.every(({ tag, line }, at) => tag === steps[at]!.tag && line === steps[at]!.line);
      // Two facts can share a line. The offset is out by one after a byte-order mark.
      const fact = facts.find((each) => each.node.end! > (origin?.fact ?? 0) && isSame(each));
      return fact?.steps.map(({ node }) => excerpt(source, node.start!, node.end!));
    },
  };
}

function parse(file: string): Analysis | undefined {
  try {
    const { text } = decode(readFileSync(file), file);
    return mayHoldFacts(text) ? analyze(text, file) : undefined;
  } catch {
    // It was changed or removed during the run. The pages are still worth showing.
    return undefined;
  }
}

/** A part of the source, without the indentation of the line on which it starts. */
function excerpt(source: string, start: number, end: number): string {
  const [indent] = /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", start) + 1, start))!;
  return source
    .slice(start, end)
    .split(/\r?\n/)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("\n")
    .replaceAll("\t", "  ");
}
