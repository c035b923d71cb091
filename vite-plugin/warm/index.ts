import type { Plugin } from "vite";
import type { TestProject, Vitest } from "vitest/node";
import { factFileTest } from "../fact-files.ts";
import type { Options } from "../options.ts";
import { HintReporter } from "./hint.ts";
import { WarmReporter } from "./reporter.ts";

/** Lets fact files share workers if `warm` is on, and suggests it where it is not set. */
export function warm(options: Options): Plugin {
  return {
    name: "vitest-facts:warm",
    apply: "serve",
    configureVitest({ vitest, project }: { vitest: Vitest; project: TestProject }) {
      if (options.warm === false) return;
      // `vitest-facts generate` runs many small files, and cannot edit the project's config.
      const Kind =
        options.warm || process.env.VITEST_FACTS_GENERATING ? WarmReporter : HintReporter;
      // This runs once for each project, and one reporter serves them all.
      const { reporters } = vitest.config;
      const existing = reporters.find((each) => each instanceof Kind) as HintReporter | undefined;
      const reporter = existing ?? new Kind(vitest);
      if (!existing) reporters.push(reporter);
      reporter.projects.set(project, factFileTest(options, project));
    },
  };
}
