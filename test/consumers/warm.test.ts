import { expect, test } from "vitest";
import { config } from "../support/project.ts";
import {
  expectFilesApart,
  expectWorkersReplaced,
  WARM_FILES,
  WARM_TEST_OPTIONS,
} from "../support/warm-project.ts";
import {
  conformanceFolders,
  createToolchainProject,
  describeToolchains,
  INSTALLED,
} from "./support/toolchains.ts";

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

  test.runIf(toolchain.startsWith("vitest-4"))(
    "pass every framework's conformance suite",
    async () => {
      const files = conformanceFolders();
      for (const framework of INSTALLED) {
        const file = `${framework}/vite.config.ts`;
        files[file] = files[file].replace("facts()", "facts({ warm: true })");
      }
      files["vitest.config.ts"] =
        `export default { test: { projects: ${JSON.stringify(INSTALLED)} } };`;
      const project = await createToolchainProject(toolchain, files);
      const { status, output, tests } = await project.run([
        "--maxWorkers=1",
        "--testTimeout=60000",
      ]);
      expect(status, output).toBe(0);
      expect(tests.length).toBeGreaterThan(220);
      expect(output).not.toContain("vitest-facts:");
    },
  );
});
