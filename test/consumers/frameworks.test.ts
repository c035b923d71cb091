import { beforeAll, describe, expect, test } from "vitest";
import { asDeveloped } from "./support/consumer.ts";
import { configOf, createConformanceProject, FRAMEWORKS } from "./support/frameworks.ts";

const UNRECORDED = `import { Fact, Setup } from "vitest-facts";
import { Form, Labelled } from "./components";

const markup = '<p class="note" style="margin-top: 4px" tabindex="0"><svg stroke-width="2"></svg></p>';

<Fact name="is recorded">
  <Setup>
    <Labelled />
    <Form />
    <div ref={(element) => void (element && ((element as Element).innerHTML = markup))} />
  </Setup>
</Fact>;
`;

const UNCOMPILED = `import { Fact } from "vitest-facts";
import { test } from "vitest";
test("a plain test must not hide the fact", () => {});
<Fact name="is not skipped silently" />;
`;

function expectAllPassed({ status, output, tests }) {
  expect(status, output).toBe(0);
  expect(tests.length).toBeGreaterThan(50);
  expect(new Set(tests.map((result) => result.status))).toEqual(new Set(["passed"]));
}

describe.each(Object.keys(FRAMEWORKS))("%s", (framework) => {
  let project;
  beforeAll(async () => {
    project = await createConformanceProject(framework, { packages: asDeveloped("jsdom") });
  });
  const runWith = (config, ...args) => {
    project.write("vite.config.ts", configOf(framework, config));
    return project.run(...args);
  };

  test("passes the conformance suite in the embedded DOM", async () => {
    const result = await runWith({ test: { environment: "node" } });
    expectAllPassed(result);
    expect(result.output).not.toMatch(/act\(|\[Vue warn\]|multiple instances|never be disposed/);
  });

  test("passes it in jsdom, with our plugin first", async () => {
    const plugins = (own) => ["facts()", ...own];
    expectAllPassed(await runWith({ plugins, test: { environment: "jsdom" } }));
  });

  test("names the plugin when it is missing", async () => {
    project.write("bare/a.test.tsx", UNCOMPILED);
    project.write("bare/tsconfig.json", '{ "extends": "../tsconfig.json", "include": ["."] }');
    const { status, output } = await runWith({ plugins: (own) => own }, ["bare"]);
    expect(output).toContain("Add the facts() plugin");
    expect(status).toBe(1);
  });

  test("records in the framework's spelling what passes and type-checks", async () => {
    project.write("src/recorded.test.tsx", UNRECORDED);
    const recording = await runWith({}, ["recorded"], { ci: false });
    expect(recording.status, recording.output).toBe(0);
    const source = project.read("src/recorded.test.tsx");
    const spelling = framework.startsWith("react")
      ? ['className="note"', "htmlFor:ref=", "strokeWidth="]
      : ['class="note"', " for:ref=", "stroke-width="];
    for (const text of spelling) expect(source.split("<ExpectedOutput>")[1]).toContain(text);

    expect((await project.run(["recorded"])).statuses).toEqual({ "is recorded": "passed" });
    expect(await project.tsc()).toEqual({ status: 0, output: "" });
  });

  test("has declarations that need no other framework", async () => {
    const { output } = await project.tsc("--skipLibCheck", "false");
    expect(output).not.toContain("node_modules/vitest-facts/");
    expect(output).not.toMatch(/^src\//m);
  });
});
