import { test } from "vitest";
import { config } from "../support/project.ts";
import {
  expectFilesApart,
  expectWorkersReplaced,
  WARM_FILES,
  WARM_TEST_OPTIONS,
} from "../support/warm-project.ts";
import { createToolchainProject, describeToolchains } from "./support/toolchains.ts";

// Each version of Vitest has its own pool and module runner, whose private parts `warm` uses.
describeToolchains("warm workers", (toolchain) => {
  test("keep fact files apart, and are replaced when they cannot", async () => {
    const settings = { options: "{ warm: true }", test: WARM_TEST_OPTIONS };
    const files = { ...WARM_FILES, "vite.config.ts": config(settings) };
    const project = await createToolchainProject(toolchain, files);
    await expectFilesApart(project, []);
    await expectFilesApart(project, ["--pool=vmThreads", "--environment=jsdom"]);
    await expectWorkersReplaced(project);
  });
});
