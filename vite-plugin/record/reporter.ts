import path from "node:path";
import type { Reporter, TestCase, Vitest } from "vitest/node";
import type { Framework } from "../../compiler/framework.ts";
import type { Widths } from "../../compiler/record/style.ts";
import { META_KEY } from "../../runtime/record/recording.ts";
import { failTest } from "../vitest-versions.ts";
import { compiledFile } from "./compiled-files.ts";
import type { Claim, Results } from "./write-all.ts";

type Writer = typeof import("./write-all.ts");

const MAX_LISTED = 30;

/** Takes the recordings off each test as it ends, and writes them when the run is over. */
export function recordingReporter(
  vitest: Vitest,
  frameworkOf: (test: TestCase) => Framework | undefined,
): Reporter {
  let claims: Claim[] = [];
  let writer: Writer | undefined;
  const widths = new Map<string, Widths>();
  const preparing = new Set<Promise<void>>();

  async function take(test: TestCase, recordings: unknown): Promise<void> {
    writer ??= await import("./write-all.ts");
    if (!writer.isRecordingList(recordings)) {
      return failTest(
        test,
        "Nothing was recorded, because the test's meta holds no valid recording.",
      );
    }
    for (const recording of recordings) {
      // A module from Vitest's cache was not compiled here. Its id is checked against the file later.
      const compiled = compiledFile(recording.file) ?? {
        path: test.module.moduleId,
        framework: frameworkOf(test),
      };
      claims.push({ ...recording, test, compiled });
      if (recording.change.kind === "keep" || widths.has(compiled.path)) continue;
      widths.set(compiled.path, {});
      widths.set(compiled.path, await writer.widthsFor(compiled.path));
    }
  }

  return {
    onTestCaseResult(test) {
      const meta = test.meta();
      const recordings: unknown = Reflect.get(meta, META_KEY);
      if (recordings === undefined) return;
      // They are of no use in a report, and a merge of reports must not write them again.
      Reflect.deleteProperty(meta, META_KEY);
      if (vitest.config.mergeReports) return;
      const taking = take(test, recordings).finally(() => preparing.delete(taking));
      preparing.add(taking);
      return taking;
    },

    async onTestRunEnd(_modules, errors) {
      // As a rule there is nothing to wait for, so the other reporters see the tests that fail here.
      if (preparing.size > 0) await Promise.all(preparing);
      const failedFiles = new Set(errors.map((error) => error.VITEST_TEST_PATH));
      const counts = ({ test, change }: Claim): boolean =>
        change.kind === "keep" ||
        (test.result().state === "passed" && !failedFiles.has(test.module.moduleId));
      const results = writer?.writeAll(claims.filter(counts), widths);
      claims = [];
      widths.clear();
      if (results) report(vitest, results);
    },
  };
}

function report({ config, logger }: Vitest, { written, refused }: Results): void {
  const show = (file: string): string => path.relative(config.root, file);
  for (const { claim, reason } of refused) {
    const verb = claim.change.kind === "add" ? "recorded" : "updated";
    failTest(
      claim.test,
      `An <ExpectedOutput> in ${show(claim.compiled.path)} was not ${verb}. ${reason}`,
    );
  }
  if (written.length === 0) return;
  const lines = written
    .slice(0, MAX_LISTED)
    .map(
      ({ path: file, line, isNew }) =>
        ` ${isNew ? "Recorded" : "Updated"} <ExpectedOutput> at ${show(file)}:${line}`,
    );
  if (written.length > MAX_LISTED) lines.push(` … and ${written.length - MAX_LISTED} more`);
  // Standard output may be a report that a program reads.
  logger.error(`\n${lines.join("\n")}`);
}
