// These tests also guard the private members of Vitest that `aroundRunEnd` and `runAgain` use.
import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";
import { LOCAL } from "../support/recording-project.ts";

const quick = { "vite.config.ts": config({ options: "{ timeout: 200 }" }) };

test("runAgain: a recording that does not repeat fails, and each frame points to its line", async () => {
  const project = createProject({
    ...quick,
    "a.test.tsx": `import fs from "node:fs";
import { expect, test } from "vitest";
<Fact name="steady">
  <Setup><ul>{["a", "b", "c"].map((item) => <li key={item}>{item}</li>)}</ul></Setup>
</Fact>;
<Fact name="random">
  <Setup><p>Code {Math.random()}</p></Setup>
</Fact>;
<Fact name="wrong">
  <Setup><p>found</p></Setup>
  <ExpectedOutput><p>wanted</p></ExpectedOutput>
</Fact>;
test("fails only the first time", () => {
  console.log("printed once");
  const isFirst = !fs.existsSync("ran");
  fs.writeFileSync("ran", "");
  expect(isFirst).toBe(false);
});
test("has a snapshot", () => expect(1).toMatchSnapshot());
`,
  });
  const { status, statuses, failures, output } = await project.run(["--shard=1/1"], LOCAL);
  expect(status).toBe(1);
  expect(Object.values(statuses)).toEqual(["passed", "failed", "failed", "failed", "passed"]);
  expect(failures.random).toMatch(/does not repeat[^]*expected "Code 0\.\d+", found "Code 0\./);
  expect(failures.random).toMatch(/seed.*`fakeTimers`.*directive/);
  expect(output).toMatch(/a\.test\.tsx:15, but the fact failed when it ran again/);
  expect(output).toMatch(/Snapshots +1 written\n/);
  expect(output.match(/printed once\n/g)).toHaveLength(1);

  expect([...output.matchAll(/^ +\d+\| +(.*)\n +\| +\^/gm)].map(([, line]) => line)).toEqual([
    "<ExpectedOutput>",
    "<ExpectedOutput><p>wanted</p></ExpectedOutput>",
    "expect(isFirst).toBe(false);",
  ]);
  expect(project.read("a.test.tsx").split("\n")[20]).toContain("wanted");
  expect(failures.wrong).toMatch(/on line 21:[^]*a\.test\.tsx:21:/);
});

test("one -u writes what a first recording would, although its waits delay the later steps", async () => {
  const source = (
    heading: string,
    name: string,
  ): string => `import { useEffect, useState } from "react";
function Toast() {
  const [shown, setShown] = useState(true);
  useEffect(() => {
    const timer = setTimeout(setShown, 1100, false);
    return () => clearTimeout(timer);
  }, []);
  return <div className="new"><h2>Basket</h2>{shown && <p id="toast">Saved</p>}</div>;
}
<Fact name="saves">
  <Setup><Toast /></Setup>
  <ExpectedOutput selector="h2"><h2>${heading}</h2></ExpectedOutput>
  <ExpectedOutput selector="h2"><h2>${heading}</h2></ExpectedOutput>
  <ExpectedOutput><div className="${name}"><h2>${heading}</h2><p id:ignore>Saved</p></div></ExpectedOutput>
</Fact>;
`;
  const project = createProject({
    "vite.config.ts": config({ options: "{ timeout: 600 }" }),
    "a.test.tsx": source("Cart", "old"),
  });
  const { status, output } = await project.run(["-u"], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.tsx")).toBe(source("Basket", "new"));
  expect(output.match(/(?<=Updated .*:)\d+/g)).toEqual(["12", "13", "14"]);
});

test("a fact that is chosen by its line is proven where the import has moved it", async () => {
  const project = createProject({
    "a.test.tsx": `import { AdvanceTime, Click, Fact, Fill, Hover, Setup } from "vitest-facts";
<Fact name="chosen"><Setup><p /></Setup></Fact>;
<Fact name="other"><Setup><hr /></Setup></Fact>;\n`,
  });
  const { status, output } = await project.run(["a.test.tsx:2"], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.tsx").match(/<ExpectedOutput>/g)).toHaveLength(1);
});

test("under --bail, a fact that was not updated does not pass", async () => {
  const source = `import { test } from "vitest";
<Fact name="stale"><Setup><p>new</p></Setup><ExpectedOutput><p>old</p></ExpectedOutput></Fact>;
test("ends the run", () => { throw new Error(); });\n`;
  const project = createProject({ ...quick, "a.test.tsx": source });
  const { failures } = await project.run(["-u", "--bail=1"], LOCAL);
  expect(failures.stale).toContain("The run was cut short");
  expect(project.read("a.test.tsx")).toBe(source);
});

test("a JSON report on stdout stays JSON", async () => {
  const project = createProject({ "a.test.tsx": "<Fact><Setup><p /></Setup></Fact>;\n" });
  const args = ["run", "--reporter=json", "--reporter=junit", "--outputFile.junit=junit.xml"];
  const { child, done } = project.start(args, LOCAL);
  let stdout = "";
  child.stdout.on("data", (text) => (stdout += text));
  expect((await done).output).toContain("Recorded <ExpectedOutput>");
  expect(JSON.parse(stdout.replace(/^JUNIT report written.*/m, "")).success).toBe(true);
});

test("facts that fail for one cause show it once, and a shared module from the cache is updated", async () => {
  const project = createProject({
    "vite.config.ts": config({
      options: `{ timeout: 0, include: ["*.test.tsx", "*.facts.tsx"] }`,
      test: `{ experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } }`,
    }),
    "shared.facts.tsx": `export const declare = (name) => (
  <Fact name={name}>
    <Setup><b className="new">{name}</b></Setup>
    <ExpectedOutput><b className="old">{name}</b></ExpectedOutput>
  </Fact>
);\n`,
    "a.test.tsx": `import { declare } from "./shared.facts";
["one", "two", "three"].forEach(declare);
<Fact name="apart"><Setup><p>a</p></Setup><ExpectedOutput><p>b</p></ExpectedOutput></Fact>;\n`,
  });
  const { output, failures } = await project.run();
  expect(output.match(/- expected {2}\+ actual/g)).toHaveLength(2);
  expect(output.match(/shown for "one", which fails for the same cause/g)).toHaveLength(2);
  expect(output.match(/\d+ facts fail for one cause.*/g)).toEqual([
    '3 facts fail for one cause: [class] expected class "old", found "new"',
  ]);
  expect(failures.three).toContain('+ <b class="new">three</b>');

  const update = await project.run(["-u"], LOCAL);
  expect(update.status, update.output).toBe(0);
  expect(project.read("shared.facts.tsx")).not.toContain("old");
});
