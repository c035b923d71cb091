import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { config, createProject } from "../support/project.ts";

const IMPORTS = 'import { ExpectedOutput, Fact, Facts, Run, Setup } from "vitest-facts";';

const fact = (props: string, actual = "<p>a</p>", expected = "<p>a</p>") =>
  `<Fact ${props}><Setup>${actual}</Setup><ExpectedOutput>${expected}</ExpectedOutput></Fact>`;

const GREETING = `export function Greeting({ name }: { name?: string }) {
  if (!name) {
    return <p>Nobody</p>;
  }
  return <p>Hello {name}</p>;
}`;

const GREETING_FACTS = `${IMPORTS}
import { Greeting } from "./Greeting";

<Facts name="Greeting">
  <Fact name="greets">
    <Setup><Greeting name="Ada" /></Setup>
    <ExpectedOutput><p>Hello Ada</p></ExpectedOutput>
  </Fact>
  <Fact
    url="/"
    name="is wrong"
  >
    <Setup><Greeting name="Ada" /></Setup>
    <ExpectedOutput>
      <p>Hello Grace</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

${fact("", '<Greeting name="Bo" />', "<p>Hello Bo</p>")};
`;

const greetingProject = () =>
  createProject({ "Greeting.tsx": GREETING, "Greeting.test.tsx": GREETING_FACTS });

const ran = (statuses: Record<string, string>) =>
  Object.keys(statuses).filter((title) => /passed|failed/.test(statuses[title]!));

describe("finding a fact", () => {
  test("-t picks one by name, and coverage sees what it rendered", async () => {
    const project = greetingProject();
    const { statuses } = await project.run([
      "-t",
      "greets",
      "--coverage",
      "--coverage.reporter=lcovonly",
    ]);
    expect(ran(statuses)).toEqual(["greets"]);
    const lcov = project.read("coverage/lcov.info");
    expect(lcov.match(/^SF:.*/gm)).toEqual(["SF:Greeting.tsx"]);
    expect(lcov).toMatch(/^DA:3,0\nDA:5,[1-9]/m);
  });

  test("file:LINE picks one by line, and its code frame is on <ExpectedOutput>", async () => {
    const { statuses, output } = await greetingProject().run(["Greeting.test.tsx:9"]);
    expect(ran(statuses)).toEqual(["is wrong"]);
    expect(output).toMatch(/❯ Greeting\.test\.tsx:14:5\n[^]*14\| +<ExpectedOutput>\n +\| +\^/);
  });

  test("list --static-parse gives names and lines without running the file", async () => {
    const project = greetingProject();
    project.write("Greeting.tsx", "throw new Error('must not run')");
    const args = ["list", "--json=list.json", "--static-parse", "--includeTaskLocation"];
    await project.start(args).done;
    expect(JSON.parse(project.read("list.json"))).toMatchObject([
      { name: "Greeting > greets", location: { line: 5 } },
      { name: "Greeting > is wrong", location: { line: 9 } },
      { name: "Greeting", location: { line: 20 } },
    ]);
  });

  test("watch mode runs it again when its component changes", async () => {
    const project = greetingProject();
    const { child, output, done } = project.start(["--watch"], { ci: false });
    onTestFinished(async () => void (child.kill(), await done));
    const printed = (pattern: RegExp) =>
      vi.waitFor(() => expect(output()).toMatch(pattern), { timeout: 60_000 });
    await printed(/1 failed \| 2 passed[^]*Watching for file changes/);
    project.write("Greeting.tsx", GREETING.replace("{name}", "Grace"));
    await printed(/RERUN[^]*2 failed \| 1 passed/);
  });
});

test("a fact takes Vitest's options, and stands beside mocks and plain tests", async () => {
  const project = createProject({
    "options.test.tsx": `${IMPORTS}
      const yes = Boolean(1);
      let tries = 0;
      ${fact('name="skip" skip')}; ${fact('name="skip if" skip={yes}')};
      ${fact('name="skip unless" skip={!yes}')};
      <Fact name="todo" todo />; <Fact name="todo if" todo={yes} />;
      ${fact('name="fails" fails', "b")}; ${fact('name="fails wrongly" fails')};
      <Facts skip={yes}>${fact('name="skipped group"')}</Facts>;
      <Fact name="retry" retry={2}><Setup /><Run>{() => { if (++tries < 3) throw new Error(); }}</Run></Fact>;
      <Fact name="timeout" timeout={1000}><Setup><p>stuck</p></Setup><Run>{() => new Promise(() => {})}</Run></Fact>;
      for (const _ of [1, 2]) ${fact("")};`,
    "only.test.tsx": `${fact('name="only" only')}; ${fact('name="only if" only={!!1}')}; ${fact('name="not only"')};`,
    "name.ts": 'export const name = "real"; export const hadDom = typeof document !== "undefined";',
    "mock.test.tsx": `${IMPORTS}
      import { expect, test as base, vi } from "vitest";
      import { hadDom, name } from "./name";
      const { mocked } = vi.hoisted(() => ({ mocked: "mocked" }));
      vi.mock("./name", async (original) => ({ ...(await original()), name: mocked }));
      const test = base.extend({ answer: 42 });
      ${fact('name="mock"', "{name}", "mocked")};
      test("fixture", ({ answer }) => expect([answer, hadDom]).toEqual([42, true]));
      <Fact name="snapshot"><Setup /><Run>{() => expect(name).toMatchInlineSnapshot()}</Run></Fact>;`,
    "helpers.ts": 'export { render } from "vitest-facts";',
    "render.test.tsx": `import { expect, test } from "vitest"; import { render } from "./helpers";
      test("render", async () => expect((await render(() => <p>a</p>)).container.innerHTML).toBe("<p>a</p>"));`,
    "plain.test.tsx": `import { expect, test } from "vitest";
      test("plain Node", () => expect(typeof document).toBe("undefined"));`,
  });
  const { statuses, failures } = await project.run([], { ci: false });
  expect(statuses).toEqual({
    skip: "skipped",
    "skip if": "skipped",
    "skip unless": "passed",
    todo: "todo",
    "todo if": "todo",
    fails: "passed",
    "fails wrongly": "failed",
    "skipped group": "skipped",
    retry: "passed",
    timeout: "failed",
    p: "passed",
    "p (2)": "passed",
    only: "passed",
    "only if": "passed",
    "not only": "skipped",
    mock: "passed",
    fixture: "passed",
    snapshot: "passed",
    render: "passed",
    "plain Node": "passed",
  });
  expect(failures.timeout).toMatch(
    /1000ms[^]*Still waiting for <Run> on line \d+\. The page:\s+<p>stuck<\/p>/,
  );
  expect(project.read("mock.test.tsx")).toContain('toMatchInlineSnapshot(`"mocked"`)}</Run>');
});

test("a file gives the same results however it was saved, and a bad one says why", async () => {
  const source = `${IMPORTS}
<Fact name="right">
  <Setup><p title={"é"}>{"café 語 😀"}</p></Setup>
  <ExpectedOutput>
    <p title="é">
      café
      語 😀
    </p>
  </ExpectedOutput>
</Fact>;
${fact('name="wrong"', "é", "e")};
`;
  const utf16 = () => Buffer.from(`\uFEFF${source}`, "utf16le");
  const saved = {
    "bom.test.tsx": `\uFEFF${source}`,
    "utf16le.test.tsx": utf16(),
    "utf16be.test.tsx": utf16().swap16(),
    "crlf.test.tsx": source.replaceAll("\n", "\r\n"),
    "tabs.test.tsx": source.replaceAll("  ", "\t"),
    "no-semicolons.test.jsx": source.replace(/;\n<Fact/g, "\n;<Fact").replace(/;\n$/, ""),
    "my tests/проверка (1).spec.tsx": source,
  };
  const project = createProject({
    ...saved,
    "latin1.test.tsx": Buffer.from(source, "latin1"),
    "misuse.test.tsx": `${IMPORTS}\n<Fact DisplayName="a" todo />\n<Fact />`,
    "vite.config.ts": config({ options: "{ timeout: 20 }" }).replace(
      /react\(\), (.*\))\]/,
      "$1, react()]",
    ),
  });
  const { tests, output } = await project.run();
  expect(tests.map(({ title, status }) => `${title} ${status}`)).toEqual(
    Object.keys(saved).flatMap(() => ["right passed", "wrong failed"]),
  );
  for (const failed of tests.filter(({ status }) => status === "failed")) {
    expect(failed.failureMessages[0]).toMatch(/\.[jt]sx:11:\d+/);
  }
  expect(output).toMatch(/latin1\.test\.tsx:3:21 \[invalid-bytes\]/);
  expect(output).toMatch(
    /misuse\.test\.tsx:2:7 \[unknown-prop\][^]*missing-semicolon[^]*missing-setup/,
  );
});

test("without the plugin, a fact file fails and names it", async () => {
  const project = greetingProject();
  project.write("vite.config.ts", config().replace(", facts()", ""));
  project.write(
    "Greeting.test.tsx",
    `${GREETING_FACTS} import { test } from "vitest"; test("plain", () => {});`,
  );
  const { status, output } = await project.run();
  expect(status).toBe(1);
  expect(output).toContain('Add the facts() plugin from "vitest-facts/vite"');
});

test("a project without facts never loads Babel", async () => {
  // V8 lists each script that it has read. Babel is bundled, so it is known by its text.
  const report = `import fs from "node:fs";
    import { Session } from "node:inspector";
    export default () => () => {
      const [session, urls] = [new Session(), []];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
      session.post("Debugger.enable");
      const ours = urls.filter((url) => /^file:.*(vitest-facts.dist|@babel)/.test(url));
      const isParser = (url) => fs.readFileSync(new URL(url), "utf8").includes("BABEL_PARSER_SYNTAX_ERROR");
      fs.writeFileSync("loaded", String(ours.some(isParser)));
    };`;
  const project = createProject({
    "report.js": report,
    "vite.config.ts": config({ test: '{ globalSetup: "report.js" }' }),
    "a.test.tsx": 'import { test } from "vitest"; test("a", () => void <p />);',
  });
  expect((await project.run()).status).toBe(0);
  expect(project.read("loaded")).toBe("false");

  fs.appendFileSync(project.path("a.test.tsx"), "<Fact todo />;");
  await project.run();
  expect(project.read("loaded")).toBe("true");
});
