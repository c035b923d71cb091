import { expect, test, vi } from "vitest";
import { config, createProject } from "../support/project.ts";
import {
  COUNTED,
  dependency,
  expectFilesApart,
  expectWorkersReplaced,
  factFile,
  TAGS,
  WARM_FILES,
  WARM_TEST_OPTIONS,
} from "../support/warm-project.ts";

function warmProject(files, test = "") {
  const settings = { options: "{ warm: true }", test: `{ maxWorkers: 1, ${test} }` };
  return createProject({ ...COUNTED, ...files, "vite.config.ts": config(settings) });
}

const twice = (source) => ({ "a.test.tsx": source("a"), "b.test.tsx": source("b") });
const counted = (name) => factFile(name, 'import "counted";');

async function expectAllToPass(project, count, args) {
  const { status, output, tests } = await project.run(args);
  expect([status, tests.length], output).toEqual([0, count]);
  return output;
}

test.each([
  ["forks", "node"],
  ["threads", "happy-dom"],
  ["vmThreads", "jsdom"],
])("fact files share a worker and stay apart, in %s with %s", async (pool, environment) => {
  const settings = { options: "{ warm: true }", test: WARM_TEST_OPTIONS };
  const project = createProject({ ...WARM_FILES, "vite.config.ts": config(settings) });
  const shuffled = ["--sequence.shuffle.files", `--sequence.seed=${pool.length}`];
  await expectFilesApart(project, [`--pool=${pool}`, `--environment=${environment}`, ...shuffled]);
});

test("a worker that cannot be reset is replaced, and the run says why", () =>
  expectWorkersReplaced(warmProject()));

test("so is one that any other file has spoiled for the next", async () => {
  const steps = [
    ['await import("picky").catch(() => {});', "imported a dependency that failed to load"],
    [
      'globalThis.isReady = true; await import("picky"); vi.useFakeTimers(); await import("later");',
      "loaded a dependency while timers were fake",
    ],
    [
      'await (await import("later")).later(); console.info = () => {}; await import("logger");',
      "patched `info` before a dependency patched it too",
    ],
    [
      'await import("styles"); document.head.innerHTML = "";',
      "emptied the <head>, with its style sheets",
    ],
    [
      'await import("styles"); document.head.querySelector("style").id = "a"; Math.random = () => 0; Object.freeze(Math);',
      "changed",
    ],
    ["expect(Math.random()).not.toBe(0);"],
  ];
  // With no results of an earlier run, Vitest starts with the longest file.
  const files = steps.map(([code], n) => [`${n}.test.tsx`, factFile(n, code).padEnd(1000 - n)]);
  const project = warmProject({
    ...dependency("picky", 'if (!globalThis.isReady) throw new Error("Not ready");'),
    ...dependency(
      "later",
      "const wait = setTimeout; export const later = () => new Promise((done) => wait(done));",
    ),
    ...dependency("logger", "console.info = console.info.bind(console);"),
    ...dependency("styles", 'document.head.append(document.createElement("style"));'),
    ...Object.fromEntries(files),
  });
  const output = await expectAllToPass(project, steps.length);
  for (const [n, [, deed]] of steps.slice(0, -1).entries()) {
    expect(output).toContain(`replaced after ${n}.test.tsx, which ${deed}`);
  }
});

test("what a file changes while a dependency is being read is still undone", async () => {
  const top = `expect(typeof mine).toBe("undefined");
const loading = import("slow");
while (!fs.existsSync("reading")) await new Promise((done) => setTimeout(done, 1));
globalThis.mine = true;
await loading;`;
  const hook = `import fs from "node:fs";
export async function load(url, context, next) {
  if (url.includes("/slow/")) await new Promise((done) => setTimeout(done, 300, fs.writeFileSync("reading", "")));
  return next(url, context);
}`;
  const project = warmProject(
    {
      ...dependency("slow", "globalThis.theirs = true;"),
      ...twice((name) =>
        factFile(name, `import fs from "node:fs";\n${top}`, "expect(theirs).toBe(true)"),
      ),
      "hook.js": hook,
    },
    'execArgv: ["--loader", "./hook.js"]',
  );
  expect(await expectAllToPass(project, 2)).not.toContain("vitest-facts:");
});

test("a worker whose heap has grown too far is replaced without a word", async () => {
  const hoard = (name) =>
    factFile(name, 'import { store } from "counted";', "store.push(Array(2e7).fill(0))");
  const project = warmProject(twice(hoard), 'execArgv: ["--max-old-space-size=256"]');
  expect(await expectAllToPass(project, 2)).not.toContain("vitest-facts:");
  expect(project.read("loads.txt")).toBe("xx");
});

test("a file that kills its worker costs only itself", async () => {
  const kills = factFile("kills", `// ${"-".repeat(400)}`, 'process.kill(process.pid, "SIGKILL")');
  const { status, output, statuses } = await warmProject({
    ...twice(counted),
    "kills.test.tsx": kills,
  }).run();
  expect([status, statuses.a, statuses.b], output).toEqual([1, "passed", "passed"]);
  expect(output).toContain("Worker exited unexpectedly");
});

test("what libraries add to Vitest as they load holds in every file, and what a file adds does not", async () => {
  const source = (name) => `import { render, screen } from "@testing-library/react";
import "vitest-facts/matchers";
${factFile(name)}
test.each([1, 2])("renders %i", () => {
  render(<button>Go</button>);
  expect(screen.getByRole("button")).toMatchMarkup("<button>Go</button>");
});
test("prints", () => {
  expect(7).toMatchInlineSnapshot("7");
  expect.addSnapshotSerializer({ test: (value) => value === 7, serialize: () => "seven" });
  expect(7).toMatchInlineSnapshot("seven");
});`;
  await expectAllToPass(warmProject(twice(source), "globals: true"), 8);
});

test("libraries that keep nodes, styles and interceptors in their modules work in every file", async () => {
  const setUp = `import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { afterAll } from "vitest";
const server = setupServer(http.get("*/who", () => HttpResponse.text("Ada")));
server.listen({ onUnhandledRequest: "error" });
afterAll(() => server.close());`;
  const source = (name) => `import styled from "@emotion/styled";
import message from "antd/lib/message";
import { Click, ExpectedElement, Fact, Setup } from "vitest-facts";
const Hidden = styled.p({ display: "none" });
const greet = async () => message.info("${name} greets " + (await (await fetch("/who")).text()));
<Fact name="${name}">
  <Setup><Hidden>Secret</Hidden><button onClick={greet}>Go</button></Setup>
  <Click role="button" />
  <ExpectedElement text={/greets/} timeout={30000}>${name} greets Ada</ExpectedElement>
  <ExpectedElement text="Secret" hidden />
</Fact>;`;
  const files = { ...twice(source), "set-up.ts": setUp };
  const project = warmProject(files, 'setupFiles: "set-up.ts", testTimeout: 60000');
  expect(await expectAllToPass(project, 2)).not.toContain("vitest-facts:");
});

test("the project's own runner still runs, and a shard has only its files", async () => {
  const runner = `import { TestRunner } from "vitest";
export default class extends TestRunner { onBeforeCollect() { globalThis.ran = true; } }`;
  const source = (name) => factFile(name, 'import "counted";', "expect(ran).toBe(true)");
  const files = Object.fromEntries([..."abcd"].map((name) => [`${name}.test.tsx`, source(name)]));
  const project = warmProject({ ...files, "runner.ts": runner }, 'runner: "./runner.ts"');
  await expectAllToPass(project, 2, ["--shard=1/2"]);
  expect(project.read("loads.txt")).toBe("x");
});

test("coverage is the same warm and cold", async () => {
  const source = (name) => factFile(name, 'import { pick } from "./pick";', `pick("${name}")`);
  const pick = `export function pick(name) {
  if (name === "a") return 1;
  if (name === "b") return 2;
  return 3;
}`;
  const coverage = 'coverage: { enabled: true, reporter: ["json"], include: ["pick.ts"] }';
  const project = warmProject({ ...twice(source), "pick.ts": pick }, coverage);
  const measure = async () => {
    await expectAllToPass(project, 2);
    return Object.values(JSON.parse(project.read("coverage/coverage-final.json")))[0];
  };
  const warm = await measure();
  project.write("vite.config.ts", config({ test: `{ ${coverage} }` }));
  expect(warm).toEqual(await measure());
  expect(Object.values(warm.s)).toEqual([2, 1, 1, 1, 0]);
});

test("watch mode records, and runs again with the changed modules", async () => {
  const source = (name) => `${TAGS}
import "counted";
import { word } from "./word";
<Fact name="${name}"><Setup><p>{word}</p></Setup></Fact>;`;
  const project = warmProject({ ...twice(source), "word.ts": 'export const word = "one";' });
  const { child, output, done } = project.start(["--watch"], { ci: false });
  const waitFor = (pattern) => vi.waitFor(() => expect(output()).toMatch(pattern), 120_000);
  try {
    await waitFor(/Recorded[^]*RERUN[^]*Waiting for file changes/);
    expect(project.read("b.test.tsx")).toContain("<p>one</p>");
    project.write("word.ts", 'export const word = "two";');
    await waitFor(/Tests +2 failed \(2\)/);
  } finally {
    child.kill();
    await done;
  }
});

test("says so where it has no effect", async () => {
  const output = await expectAllToPass(warmProject(twice(counted)), 2, ["--no-isolate"]);
  expect(output.match(/`warm` has no effect where the config has all files share/g)).toHaveLength(
    1,
  );
});

test("a cold run that was slow to import suggests it once", async () => {
  const slow = dependency("slow", "await new Promise((done) => setTimeout(done, 800));");
  const files = [..."abcd"].map((name) => [`${name}.test.tsx`, factFile(name, 'import "slow";')]);
  const output = await expectAllToPass(
    createProject({ ...slow, ...Object.fromEntries(files) }),
    4,
    ["--maxWorkers=4"],
  );
  expect(
    output.match(/4 fact files spent \d+% of their time on imports.*warm: true/g),
  ).toHaveLength(1);
});
