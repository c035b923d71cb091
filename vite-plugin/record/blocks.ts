// One `<ExpectedOutput>` in the source can run many times: in a loop, a repeat or several projects.
import path from "node:path";
import type { TestCase } from "vitest/node";
import { groupBy } from "../../runtime/shared/group-by.ts";
import type { Change, Recording } from "../../runtime/shared/recording.ts";
import { pathOf } from "../file-id.ts";
import { failTest } from "../vitest-internals.ts";

/** A place in a file where an expectation is to be written, and the tests that ask for it. */
export interface Block extends Recording {
  change: Change;
  path: string;
  tests: TestCase[];
}

interface TestRecording extends Recording {
  path: string;
  test: TestCase;
}

const DISAGREE =
  "It runs more than once, in a loop, a repeat or several projects, and the outputs differ. " +
  "Write the expectation by hand, with an expression or a directive for what varies.";

const INCOMPLETE =
  "It stands for several tests, as in a loop, and not all of them ran as far as this. " +
  "Run them all: leave out -t, `only` and `skip`, and fix those that fail before it.";

export const CHANGED =
  "The file is not what this run compiled: it was saved since, or another plugin changes it first. Run it again.";

/** The recordings in the tests' meta. A test whose meta holds anything else fails. */
export function readRecordings(sent: ReadonlyMap<TestCase, unknown>): TestRecording[] {
  return [...sent].flatMap(([test, recordings]) => {
    const mayWrite = test.project.vitest.snapshot.options.updateSnapshot !== "none";
    if (mayWrite && isRecordingList(recordings)) {
      return recordings.map((each) => ({ ...each, test, path: pathOf(each.file, test.module) }));
    }
    failTest(
      test,
      "Nothing was recorded, because this run cannot write what the test's meta holds.",
    );
    return [];
  });
}

/**
 * The blocks whose runs all ask for the same change. The others are refused. A test that failed
 * asks for nothing, but it still has a say in what the other runs of its block ask for.
 */
export function agreedBlocks(
  recordings: readonly TestRecording[],
  passed: (test: TestCase) => boolean,
): Block[] {
  // A refusal fails its tests, so this is settled before the first one.
  const asking = new Set(recordings.filter(({ change, test }) => change && passed(test)));
  return groupBy(recordings, (each) => each.path).flatMap((inFile) => {
    const hasChanged = inFile.some(({ file }) => file !== inFile[0]!.file);
    return groupBy(inFile, ({ fact, step }) => `${fact} ${step}`).flatMap((runs) => {
      const askers = runs.filter((run) => asking.has(run));
      const [first] = askers;
      if (!first?.change) return [];
      const tests = [...new Set(askers.map(({ test }) => test))];
      const block = { ...first, change: first.change, tests };
      const objection = hasChanged ? CHANGED : objectionTo(runs);
      if (objection) refuse(block, objection);
      return objection ? [] : [block];
    });
  });
}

/** Fails the tests whose expectation is not written. */
export function refuse({ path: file, change, tests }: Block, reason: string): void {
  const verb = change.target === "new" ? "recorded" : "updated";
  for (const test of tests) {
    const shown = path.relative(test.project.vitest.config.root, file);
    failTest(test, `An <ExpectedOutput> in ${shown} was not ${verb}. ${reason}`);
  }
}

function objectionTo(runs: readonly TestRecording[]): string | undefined {
  if (new Set(runs.map(({ change }) => JSON.stringify(change))).size > 1) return DISAGREE;
  const isComplete = groupBy(runs, ({ test }) => test.project.name).every((inProject) => {
    const ran = new Set(inProject.map(({ test }) => test.id));
    return inProject.every(({ rows }) => rows <= ran.size);
  });
  return isComplete ? undefined : INCOMPLETE;
}

/** The compiler checks the rest, since it refuses a change that it cannot write. */
function isRecordingList(value: unknown): value is Recording[] {
  return Array.isArray(value) && value.every((each) => typeof each?.file === "string");
}
