import { expect, test } from "vitest";
import { expectEntriesToRun, expectTypesToHold, USES_ENTRIES } from "./support/entries.ts";
import { configOf } from "./support/frameworks.ts";
import { expectRecording, sourcesIn, sourcesOf } from "./support/recording.ts";
import {
  conformanceFolders,
  createToolchainProject,
  describeToolchains,
  fixture,
  INSTALLED,
} from "./support/toolchains.ts";

const PATIENT = { testTimeout: 60_000 };
const CONFIG = { "vite.config.ts": configOf("react-19", { test: PATIENT }) };

describeToolchains("in Node", (toolchain) => {
  test("every framework passes the conformance suite", async () => {
    const project = await createToolchainProject(toolchain, {
      ...conformanceFolders(),
      "vitest.config.ts": `export default { test: { projects: ${JSON.stringify(INSTALLED)} } };`,
    });
    const { status, output, tests } = await project.run(["--testTimeout=60000"]);
    expect(status, output).toBe(0);
    expect(tests.filter((result) => result.status === "passed").length).toBeGreaterThan(220);

    const [, vitest, vite] = /vitest-(\d)-vite-(\d)/.exec(toolchain);
    expect(output).toContain(`RUN  v${vitest}.`);
    expect(JSON.parse(project.read("node_modules/vite/package.json")).version[0]).toBe(vite);
  });

  test("each entry type-checks, and runs in a project that is not a module", async () => {
    const project = await createToolchainProject(toolchain, USES_ENTRIES);
    await expectTypesToHold(project);
    project.write("package.json", "{}");
    await expectEntriesToRun(project);
  });

  test("recording follows the snapshot modes", async () => {
    await expectRecording(
      await createToolchainProject(toolchain, { ...fixture("recording"), ...CONFIG }),
    );
  });

  test("watch mode records, and updates on request", async () => {
    const project = await createToolchainProject(toolchain, {
      ...fixture("recording"),
      ...CONFIG,
      // What the `u` key calls. Without a terminal, Vitest listens to no keys.
      "watch.js": `import { startVitest } from "vitest/node";
        const vitest = await startVitest("test", [], { watch: true });
        await vitest.updateSnapshot();
        await vitest.close();
        process.exit(0);`,
    });
    const { output } = await project.node(["watch.js"], { ci: false });
    expect(sourcesIn(project), output).toEqual(sourcesOf("recorded"));
  });

  test("a later run is not served what other options compiled", async () => {
    const plugins = (own) => [...own, "facts({ ignore: { attributes: [process.env.IGNORED] } })"];
    const project = await createToolchainProject(toolchain, {
      "vite.config.ts": configOf("react-19", { plugins, test: PATIENT }),
      "a.test.tsx":
        '<Fact><Setup><p id="a" /></Setup><ExpectedOutput><p /></ExpectedOutput></Fact>;',
    });
    const statusWith = async (IGNORED) => (await project.run([], { env: { IGNORED } })).status;
    expect([await statusWith("id"), await statusWith("title")]).toEqual([0, 1]);
  });

  test("a line number picks a fact", async () => {
    const project = await createToolchainProject(toolchain, { ...conformanceFolders() });
    const source = project.read("react-19/src/own.test.tsx").split("\n");
    const line = source.findIndex((text) => text.includes("a spy hands on the ref")) + 1;
    const { statuses, output } = await project.run([
      "--root=react-19",
      `react-19/src/own.test.tsx:${line}`,
      "--testTimeout=60000",
    ]);
    const passed = Object.keys(statuses).filter((title) => statuses[title] === "passed");
    expect(passed, output).toEqual(["a spy hands on the ref"]);
  });

  test("shards and their merge give the results of one run, and merging writes no source", async () => {
    const project = await createToolchainProject(toolchain, { ...fixture("recording"), ...CONFIG });
    const restore = () =>
      Object.entries(fixture("recording")).forEach((file) => project.write(...file));
    const resultsOf = ({ status, statuses, failures }) => ({
      status,
      statuses,
      messages: Object.fromEntries(
        Object.entries(failures).map(([title, text]) => [title, text.split(/\n\s+at /)[0]]),
      ),
    });

    const whole = resultsOf(await project.run([], { ci: false }));
    expect(whole.statuses).toEqual({ "is recorded": "passed", "is updated": "failed" });
    restore();
    for (const shard of ["1/2", "2/2"]) {
      await project.start(["run", `--shard=${shard}`, "--reporter=blob"], { ci: false }).done;
    }
    expect(sourcesIn(project)).toEqual([sourcesOf("recorded")[0], sourcesOf("recording")[1]]);

    // The machine that merges has a fresh checkout.
    restore();
    const merged = await project.run(["--merge-reports", "--update"], { ci: false });
    expect(resultsOf(merged), merged.output).toEqual(whole);
    expect(sourcesIn(project)).toEqual(sourcesOf("recording"));
  });
});
