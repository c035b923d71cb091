// What happens between the last test and the reporters: write, run again, and fail what did not hold.
import type { TestCase, TestSpecification, Vitest } from "vitest/node";
import type { Framework } from "../../compiler/framework.ts";
import { META_KEY } from "../../runtime/shared/recording.ts";
import { moveFrames } from "../error-frames.ts";
import {
  errorsOf,
  failTest,
  isInterrupted,
  runAgain,
  type TaskError,
} from "../vitest-internals.ts";
import { agreedBlocks, readRecordings, refuse } from "./blocks.ts";
import { lineAfter, writeFiles, type Write, type Written } from "./write-files.ts";

export interface Run {
  vitest: Vitest;
  specs: TestSpecification[];
  /** The errors that no test caught. */
  errors: TaskError[];
  framework: Framework | undefined;
  /** What each test put into its meta. */
  sent: ReadonlyMap<TestCase, unknown>;
}

/** How often one run updates a file. Each round settles at least one more expectation of a fact. */
const MAX_ROUNDS = 4;

/** The start of a step's own failure. */
const STEP_LINE = /^<\w.*?> on line (\d+)/;

const INTERRUPTED =
  "The run was cut short, as by --bail, so other tests that share it may not have run. Run it again to the end.";

const ADVICE =
  "Pin what varies: give random data and ids a fixed seed, or stop the clock with `fakeTimers`, and then run with -u. " +
  "Or leave that part free in the recording, with a directive such as `id:ignore` or `diff:regex`.";

export async function recordRun(run: Run): Promise<Written[]> {
  const { vitest, errors, framework } = run;
  const failedFiles = new Set(errors.map((error) => error.VITEST_TEST_PATH));
  const passed = (test: TestCase): boolean =>
    test.result().state === "passed" && !failedFiles.has(test.module.moduleId);
  let blocks = agreedBlocks(readRecordings(run.sent), passed);
  if (isInterrupted(vitest)) {
    for (const block of blocks) refuse(block, INTERRUPTED);
    return [];
  }

  const writes: Write[] = [];
  const commit = (batch: Write[]): void => {
    const modules = run.specs.flatMap(({ testModule }) => testModule ?? []);
    for (const error of [...errors, ...modules.flatMap(errorsOf)])
      moveFrames(error, (path, line) => lineAfter(batch, path, line));
    for (const each of writtenIn(writes)) each.line = lineAfter(batch, each.block.path, each.line);
    for (const { block, reason } of batch.flatMap(({ refused }) => refused)) refuse(block, reason);
    writes.push(...batch);
  };

  for (let round = 1; ; round++) {
    const batch = await writeFiles(blocks, framework);
    // The generate command proves its files itself, once it has put them in their final form.
    const failures = await prove(
      run,
      process.env.VITEST_FACTS_GENERATING ? [] : [...writes, ...batch],
    );
    const late = round < MAX_ROUNDS ? capturedLate(writtenIn(batch), failures) : [];
    if (late.length === 0) {
      commit(batch);
      failUnproven(writtenIn(writes), failures, passed);
      return writtenIn(writes);
    }

    await Promise.allSettled(batch.map(async ({ undo }) => undo?.()));
    const early = blocks.filter((block) => !late.some((each) => each.block === block));
    commit(await writeFiles(early, framework));
    const sent = new Map<TestCase, unknown>();
    for (const [test, again] of await testAgain(run, late, writes, "all")) {
      if (again?.result().state === "passed") sent.set(test, Reflect.get(again.meta(), META_KEY));
    }
    blocks = agreedBlocks(readRecordings(sent), passed);
  }
}

function writtenIn(writes: readonly Write[]): Written[] {
  return writes.flatMap(({ written }) => written);
}

/** The error of each recorded test that fails when its file runs again, as the next run would run it. */
async function prove(run: Run, writes: readonly Write[]): Promise<Map<TestCase, TaskError>> {
  const failures = new Map<TestCase, TaskError>();
  for (const [test, again] of await testAgain(run, writtenIn(writes), writes, "none")) {
    if (again?.result().state === "passed" || isInterrupted(run.vitest)) continue;
    const error = again && (errorsOf(again).at(-1) ?? errorsOf(again.module)[0]);
    failures.set(test, error ?? { message: "The test did not run the second time." });
  }
  return failures;
}

/** Runs the files of the tests that wrote something, and gives each such test's second result. */
async function testAgain(
  { vitest, specs }: Run,
  written: readonly Written[],
  writes: readonly Write[],
  update: "all" | "none",
): Promise<Map<TestCase, TestCase | undefined>> {
  const tests = written.flatMap(({ block }) => block.tests);
  const moduleIds = new Set(tests.map(({ module }) => module.id));
  const chosen = specs
    .filter(({ testModule }) => testModule && moduleIds.has(testModule.id))
    .map((spec) => withMovedLines(spec, writes));
  if (chosen.length === 0) return new Map();
  const changedFiles = [...new Set(writtenIn(writes).map(({ block }) => block.path))];
  const modules = await runAgain(vitest, chosen, { changedFiles, update }).catch(() => []);
  const again = modules.flatMap((module) => [...(module?.children.allTests() ?? [])]);
  const byId = new Map(again.map((test) => [test.id, test]));
  return new Map(tests.map((test) => [test, byId.get(test.id)]));
}

/** After `vitest file:12`, the fact that was on line 12 may have moved. */
function withMovedLines(spec: TestSpecification, writes: readonly Write[]): TestSpecification {
  if (!spec.testLines?.length) return spec;
  const testLines = spec.testLines.map((line) => lineAfter(writes, spec.moduleId, line));
  return Object.create(spec, { testLines: { value: testLines } }) as TestSpecification;
}

/**
 * A stale expectation waits in vain, so the steps after it run later than they will next time. If
 * such a fact fails its proof further down, its later updates are taken again without that wait.
 */
function capturedLate(
  written: readonly Written[],
  failures: ReadonlyMap<TestCase, TaskError>,
): Written[] {
  return [...failures].flatMap(([test, { message }]) => {
    const [first, ...later] = written
      .filter(({ block }) => block.tests.includes(test))
      .toSorted((a, b) => a.line - b.line);
    return first && Number(STEP_LINE.exec(message)?.[1]) !== first.line ? later : [];
  });
}

function failUnproven(
  written: readonly Written[],
  failures: ReadonlyMap<TestCase, TaskError>,
  passed: (test: TestCase) => boolean,
): void {
  for (const each of written) each.isUnproven = each.block.tests.some((test) => failures.has(test));
  for (const [test, error] of failures) {
    // A test with a refused expectation has failed already, and was bound to fail again.
    if (!passed(test)) continue;
    const lead = "The recording does not repeat. It was written, but a second run failed.";
    const [frame] = error.stacks ?? [];
    const line = Number(STEP_LINE.exec(error.message)?.[1]);
    // In a browser, Vitest maps the frames with the source map of the first run.
    if (frame && line && frame.line !== line) error.stacks = [{ ...frame, line, column: 1 }];
    failTest(test, `${lead}\n\n${error.message}\n\n${ADVICE}`, error);
  }
}
