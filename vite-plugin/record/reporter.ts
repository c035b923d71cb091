import type { Reporter, TestCase, Vitest } from "vitest/node";
import type { Framework } from "../../compiler/framework.ts";
import type { Widths } from "../../compiler/record/style.ts";
import { META_KEY } from "../../runtime/shared/recording.ts";
import { failTest } from "../vitest-internals.ts";
import { announcer } from "./announce.ts";
import { compiledFile } from "./compiled-files.ts";
import type { Claim } from "./write-all.ts";

type Writer = typeof import("./write-all.ts");

/** Takes the recordings off each test as it ends, and writes them when the run is over. */
export function recordingReporter(
  vitest: Vitest,
  frameworkOf: (test: TestCase) => Framework | undefined,
): Reporter {
  let claims: Claim[] = [];
  let writer: Writer | undefined;
  const widths = new Map<string, Widths>();
  const announce = announcer(vitest);
  const preparing = new Set<Promise<void>>();

  async function take(test: TestCase, recordings: unknown): Promise<void> {
    writer ??= await import("./write-all.ts");
    if (vitest.snapshot.options.updateSnapshot === "none" || !writer.isRecordingList(recordings)) {
      return failTest(
        test,
        "Nothing was recorded, because what the test's meta asks for cannot be written in this run.",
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

    async onTestRunEnd(_modules, errors, reason) {
      // As a rule there is nothing to wait for, so the other reporters see the tests that fail here.
      if (preparing.size > 0) await Promise.all(preparing);
      const failedFiles = new Set(errors.map((error) => error.VITEST_TEST_PATH));
      const passed = (test: TestCase): boolean =>
        test.result().state === "passed" && !failedFiles.has(test.module.moduleId);
      // A run that was cut short may have seen only some rows of a loop.
      const results = writer?.writeAll(reason === "interrupted" ? [] : claims, passed, widths);
      claims = [];
      widths.clear();
      if (results) announce(results);
    },
  };
}
