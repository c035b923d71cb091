import type { Plugin } from "vite";
import type { Reporter, TestCase, Vitest } from "vitest/node";
import type { Framework } from "../../compiler/framework.ts";
import { META_KEY } from "../../runtime/shared/recording.ts";
import { Causes } from "../same-cause.ts";
import { aroundRunEnd } from "../vitest-internals.ts";
import { announcer } from "./announce.ts";

const REPORTER = Symbol.for("vitest-facts:recording-reporter");

/** At the end of each run, writes and proves what its facts recorded, and sums up its failures. */
export function recording(framework: Framework | undefined): Plugin {
  return {
    name: "vitest-facts:record",
    apply: "serve",
    configureVitest({ vitest }: { vitest: Vitest }) {
      const { reporters } = vitest.config;
      // This runs once for each project, and one reporter serves them all.
      if (reporters.some((reporter) => REPORTER in Object(reporter))) return;

      let sent = new Map<TestCase, unknown>();
      let causes = new Causes();
      const reporter: Reporter = {
        onTestCaseResult(test) {
          const recordings: unknown = Reflect.get(test.meta(), META_KEY);
          // They are of no use in a report, and a merge of reports must not write them again.
          Reflect.deleteProperty(test.meta(), META_KEY);
          if (recordings !== undefined && !vitest.config.mergeReports) sent.set(test, recordings);
          // Some reporters print a failure as soon as it happens.
          causes.add(test);
        },
      };
      // It comes first, so that the other reporters find no recording in a test's meta.
      reporters.unshift(Object.assign(reporter, { [REPORTER]: true }));

      const announce = announcer(vitest);
      aroundRunEnd(vitest, async (specs, errors, end) => {
        const run = { vitest, specs, errors, framework, sent };
        sent = new Map();
        causes.reset();
        const written = run.sent.size > 0 ? await (await import("./run.ts")).recordRun(run) : [];
        // At the end the failures are printed in the order of their files.
        for (const { testModule } of specs) {
          for (const test of testModule?.children.allTests("failed") ?? []) causes.add(test);
        }
        const summary = causes.summary();
        causes = new Causes();
        await end();
        announce(written, summary);
      });
    },
  };
}
