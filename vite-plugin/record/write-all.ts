import type { TestCase } from "vitest/node";
import type { Widths } from "../../compiler/record/style.ts";
import type { Recording } from "../../runtime/shared/recording.ts";
import type { CompiledFile } from "./compiled-files.ts";
import { CHANGED, writeFile } from "./write-file.ts";

export { widthsFor } from "./formatter.ts";
export { isRecordingList } from "./read-meta.ts";

/** One run's recording of one block. */
export interface Claim extends Recording {
  test: TestCase;
  compiled: CompiledFile;
}

export interface Results {
  written: { path: string; line: number; isNew: boolean }[];
  refused: { claim: Claim; reason: string }[];
}

const DISAGREE =
  "It runs more than once, in a loop, a repeat or several projects, and the outputs differ. " +
  "Write the expectation by hand, with an expression or a directive for what varies.";

const INCOMPLETE =
  "It stands for several tests, as in a loop, and not all of them ran as far as this. " +
  "Run them all: leave out -t, `only` and `skip`, and fix those that fail before it.";

/**
 * Writes what the runs agree on, with one write for each file. A run that failed asks for nothing,
 * but it still has a say in what the other runs of its block ask for.
 */
export function writeAll(
  claims: readonly Claim[],
  passed: (test: TestCase) => boolean,
  widths: ReadonlyMap<string, Widths>,
): Results {
  const asks = ({ change, test }: Claim): boolean => change.kind !== "keep" && passed(test);
  const results: Results = { written: [], refused: [] };
  const refuse = (runs: readonly Claim[], reason: string): void => {
    for (const claim of runs.filter(asks)) results.refused.push({ claim, reason });
  };

  for (const inFile of groupBy(claims, ({ compiled }) => compiled.path)) {
    const { file, compiled } = inFile[0]!;
    if (inFile.some((claim) => claim.file !== file)) {
      refuse(inFile, CHANGED);
      continue;
    }
    const blocks = groupBy(inFile, ({ fact, step }) => `${fact} ${step}`).filter((runs) => {
      const objection = objectionTo(runs);
      if (objection) refuse(runs, objection);
      return !objection && runs.some(asks);
    });
    if (blocks.length === 0) continue;
    const requests = blocks.map((runs) => runs[0]!);
    const outcomes = writeFile(file, compiled, requests, widths.get(compiled.path) ?? {});
    for (const [index, { line, refusal }] of outcomes.entries()) {
      if (refusal !== undefined) refuse(blocks[index]!, refusal);
      else
        results.written.push({
          path: compiled.path,
          line,
          isNew: requests[index]!.change.kind === "add",
        });
    }
  }
  results.written.sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
  return results;
}

/** One block serves each of its runs, so all of them must have asked for the same. */
function objectionTo(runs: readonly Claim[]): string | undefined {
  if (new Set(runs.map(({ change }) => JSON.stringify(change))).size > 1) return DISAGREE;
  const isComplete = groupBy(runs, ({ test }) => test.project.name).every((inProject) => {
    const ran = new Set(inProject.map(({ test }) => test.id));
    return inProject.every(({ rows }) => rows <= ran.size);
  });
  return isComplete ? undefined : INCOMPLETE;
}

// Node 20 has no `Map.groupBy`.
function groupBy(claims: readonly Claim[], keyOf: (claim: Claim) => string): Claim[][] {
  const groups = new Map<string, Claim[]>();
  for (const claim of claims) {
    const group = groups.get(keyOf(claim));
    if (group) group.push(claim);
    else groups.set(keyOf(claim), [claim]);
  }
  return [...groups.values()];
}
