import { describe, expect, test } from "vitest";
import { config } from "../support/project.ts";
import { LOCAL, projectWith } from "../support/recording-project.ts";

describe("a fact without a check", () => {
  const source = `import { Click, Fact, Respond, Setup } from "vitest-facts";
import { Counter, Field, later, Lazy, Loading } from "./app";

<Fact name="counts">
  <Setup>
    <Counter />
  </Setup>
  <Click role="button" />
</Fact>;

<Fact name="links ids">
  <Setup>
    <Field />
  </Setup>
</Fact>;

<Fact name="waits for a timer">
  <Setup>
    <Loading load={() => later("Timed", 200)} />
  </Setup>
</Fact>;

<Fact name="waits for a request">
  <Respond get="/a">{() => later(new Response("Fetched"), 100)}</Respond>
  <Setup>
    <Loading load={() => fetch("/a").then((response) => response.text())} />
  </Setup>
</Fact>;

<Fact name="waits for a module">
  <Setup>
    <Lazy />
  </Setup>
</Fact>;
`;

  test("fails in CI, is recorded locally, and then holds in any order", async () => {
    const project = projectWith({ "a.test.tsx": source });
    const inCi = await project.run();
    expect(inCi.status).toBe(1);
    expect(inCi.failures.counts).toMatch(/no <ExpectedOutput>.*Nothing is recorded in CI/);
    expect(project.read("a.test.tsx")).toBe(source);

    const local = await project.run([], LOCAL);
    expect(local.status, local.output).toBe(0);
    expect(local.output).toContain("Recorded <ExpectedOutput> at a.test.tsx:9");
    expect(local.tests.map(({ meta }) => meta)).toEqual([{}, {}, {}, {}, {}]);
    const recorded = project.read("a.test.tsx");
    expect(recorded).toContain("import { Click, ExpectedOutput, Fact, Respond, Setup } from");
    expect(recorded).toContain(`  <Click role="button" />
  <ExpectedOutput>
    <div className="counter">
      <output>1</output>
      <button>Add</button>
    </div>
  </ExpectedOutput>
</Fact>;`);
    expect(recorded).toContain(`
    <label htmlFor:ref="input">Name</label>
    <input id:ref="input" tabIndex={0} aria-describedby:ref="{description} static" />
    <p id:ref="description">Who you are</p>
`);
    expect(recorded.match(/(?<=<p>)\w+/g)).toEqual(["Timed", "Fetched", "Arrived"]);

    const again = await project.run(["-u", "--sequence.shuffle", "--sequence.seed=3"], LOCAL);
    expect(again.status, again.output).toBe(0);
    expect(project.read("a.test.tsx")).toBe(recorded);
  });
});

test("nothing is recorded for a fact that fails otherwise, is meant to, or never comes to rest", async () => {
  const source = `import { Broken, Clock, Counter } from "./app";
import { afterEach } from "vitest";
afterEach(({ task }) => { if (task.name === "hook") throw new Error("hook"); });
<Facts>
  <Fact name="throws"><Setup><Broken /></Setup></Fact>
  <Fact name="step"><Setup><Counter /></Setup><Click text="Nothing" /></Fact>
  <Fact name="hook"><Setup><Counter /></Setup></Fact>
  {[Counter, Broken].map((Row) => <Fact name={"row " + Row.name}><Setup><Row /></Setup></Fact>)}
  <Fact name="ticks"><Setup><Clock /></Setup></Fact>
  <Fact name="fails with no check" fails><Setup><Counter /></Setup></Fact>
  <Fact name="fails" fails><Setup><Counter /></Setup><ExpectedOutput /></Fact>
  <Fact name="later step"><Setup><Counter /></Setup><ExpectedOutput /><Click text="Nothing" /></Fact>
  <Fact name="lost"><Setup><Counter /></Setup><ExpectedOutput role="alert"><p /></ExpectedOutput></Fact>
  <Fact name="computed"><Setup><Counter /></Setup><ExpectedOutput html={"<p>" + 1} /></Fact>
</Facts>;
`;
  const forged = `import { Counter } from "./app";
<Fact name="forged">
  <Setup><Counter /></Setup>
  <Run>{async () => {
    const { meta } = (await import("vitest")).TestRunner.getCurrentTest();
    meta.vitestFactsRecordings = [{ file: "app.jsx", fact: 0, rows: 1, step: 1, change: { target: "new", edits: [{ at: -1, attributes: [] }] } }];
  }}</Run>
</Fact>;
`;
  const project = projectWith({
    "a.test.tsx": source,
    "b.test.tsx": forged,
    "vite.config.ts": config({ options: "{ timeout: 300 }" }),
  });
  const app = project.read("app.jsx");
  const { status, statuses, failures } = await project.run(["-u"], LOCAL);
  expect(status).toBe(1);
  expect(Object.keys(statuses).filter((title) => statuses[title] === "passed")).toEqual(["fails"]);
  expect(failures.ticks).toContain("the output still changes after 300 ms");
  expect(failures.lost).toContain("its locator may be what is wrong");
  expect(failures.computed).toContain("only a literal string can be updated");
  expect(failures.forged).toContain("not what this run compiled");
  expect([project.read("a.test.tsx"), project.read("app.jsx")]).toEqual([source, app]);
});

test("-u updates each expectation in its place, and a plain run does not", async () => {
  const fact = (
    count: string[],
    name: string,
    loaded: string,
  ): string => `import { expect } from "vitest";
import { Counter, Field, later, Loading } from "./app";
const label = "Add";

<Fact name="steps">
  <Setup><Counter /></Setup>
  <ExpectedOutput role="status"><output>${count[0]}</output></ExpectedOutput>
  <Click role="button" />
  <ExpectedOutput>
    {/* Styling may change. */}
    <div class:ignore>
      <output>${count[1]}</output>
      <button>{label}</button>
    </div>
  </ExpectedOutput>
  <Click role="button" />
  <ExpectedOutput role="status" html="<output>${count[2]}</output>" />
  <ExpectedOutput role="status"><output>${count[2]}</output></ExpectedOutput>
  <ExpectedOutput selector="output"><output>${count[2]}</output></ExpectedOutput>
  <ExpectedOutput firstRender role="status"><output>${count[0]}</output></ExpectedOutput>
</Fact>;

<Fact name="loads">
  <Setup><Loading load={() => later("Done", 100)} /></Setup>
  <ExpectedOutput><p>${loaded}</p></ExpectedOutput>
</Fact>;

<Fact name="keeps a component and its portal">
  <Setup><h1>Hi</h1><Field /></Setup>
  <ExpectedOutput>
    <h1>${loaded === "Done" ? "Hi" : "Ho"}</h1>
    <Field />
  </ExpectedOutput>
</Fact>;

for (const row of ["a", "b"]) {
  <Fact name={"row " + row}>
    <Setup><p className="new">{row}</p></Setup>
    <ExpectedOutput><p className="${name}">{row}</p></ExpectedOutput>
  </Fact>;
}
`;
  const before = fact(["7", "8", "9"], "old", "Old");
  const project = projectWith({ "a.test.tsx": before });
  expect((await project.run(["-t", "loads"], LOCAL)).status).toBe(1);
  expect(project.read("a.test.tsx")).toBe(before);

  // The waits of the first fact add up to more than a test's usual five seconds.
  const { status, output } = await project.run(["-u"]);
  expect(status, output).toBe(0);
  expect(output).toContain("Updated <ExpectedOutput> at a.test.tsx:7");
  expect(project.read("a.test.tsx")).toBe(fact(["0", "1", "2"], "new", "Done"));
});

test("code that the command compiled records nothing, and fails", async () => {
  const project = projectWith({
    "package.json": '{ "type": "module", "dependencies": { "react": "*" } }',
    "a.facts.tsx": "<Fact><Setup><p /></Setup></Fact>;\n",
  });
  const compiled = await project.node([
    `${project.installed}/dist/compiler/cli.js`,
    "compile",
    "a.facts.tsx",
  ]);
  project.write("a.test.tsx", compiled.output);
  const { status, output } = await project.run([], LOCAL);
  expect(status).toBe(1);
  expect(output).toContain("Only the vitest-facts plugin can record one");
});

test("a module from Vitest's cache is recorded too", async () => {
  const project = projectWith({
    "a.test.tsx": "<Fact><Setup><p /></Setup></Fact>;\n",
    "vite.config.ts": config({
      test: `{ experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } }`,
    }),
  });
  expect((await project.run()).status).toBe(1);
  const { status, output } = await project.run([], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.tsx")).toContain("<ExpectedOutput>\n    <p />");
});

test("merging reports writes no source", async () => {
  const source = "<Fact><Setup><p /></Setup></Fact>;\n";
  const project = projectWith({ "a.test.tsx": source });
  await project.start(["run", "--reporter=blob"], LOCAL).done;
  expect(project.read("a.test.tsx")).toContain("<ExpectedOutput>");
  project.write("a.test.tsx", source);
  const merged = await project.start(["--merge-reports"], LOCAL).done;
  expect(merged.status, merged.output).toBe(0);
  expect(project.read("a.test.tsx")).toBe(source);
});

test("watch mode records once, and its `u` key updates", async () => {
  const project = projectWith({
    // Vitest reads keys only from a terminal.
    "vite.config.ts": `Object.assign(process.stdin, { isTTY: true, setRawMode() {} });\n${config()}`,
    "text.js": `export default "one";`,
    "a.test.tsx": `import text from "./text";\n<Fact><Setup><p>{text}</p></Setup></Fact>;\n`,
  });
  const { child, output, done } = project.start(["--watch"], LOCAL);
  const runsEnd = (count: number) =>
    expect.poll(() => output().match(/for file changes/g)?.length, { timeout: 60_000 }).toBe(count);
  try {
    // The second run is the one that the recording sets off.
    await runsEnd(2);
    project.write("text.js", `export default "two";`);
    await runsEnd(3);
    expect(project.read("a.test.tsx")).toContain("<p>one</p>");
    child.stdin.write("u");
    await runsEnd(5);
    expect(project.read("a.test.tsx")).toContain("<p>two</p>");
    expect(output().match(/(?:Recorded|Updated)(?= <)/g)).toEqual(["Recorded", "Updated"]);
  } finally {
    child.kill();
    await done;
  }
});
