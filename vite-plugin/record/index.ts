import type { Plugin } from "vite";
import type { Vitest } from "vitest/node";
import type { Framework } from "../../compiler/framework.ts";
import { detectFramework } from "../detect-framework.ts";
import { recordingReporter } from "./reporter.ts";

const REPORTER = Symbol.for("vitest-facts:recording-reporter");

/** Has the main process write what the facts of a run record. */
export function recording(framework: Framework | undefined): Plugin {
  return {
    name: "vitest-facts:record",
    apply: "serve",
    configureVitest({ vitest }: { vitest: Vitest }) {
      const { reporters } = vitest.config;
      // This runs once for each project, and one reporter serves them all.
      if (reporters.some((reporter) => REPORTER in Object(reporter))) return;
      const reporter = recordingReporter(
        vitest,
        ({ project }) => framework ?? detectFramework(project.vite.config),
      );
      // First, so that the others find no recording in a test's meta, and see a refusal as a failure.
      reporters.unshift(Object.assign(reporter, { [REPORTER]: true }));
    },
  };
}
