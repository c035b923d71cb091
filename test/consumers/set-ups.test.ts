import { hash } from "node:crypto";
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { BY_NAME } from "../support/project.ts";
import { filesIn } from "./support/consumer.ts";
import { createToolchainProject, describeToolchains, fixture } from "./support/toolchains.ts";

const JEST_DOM = { setupFiles: ["src/jest-dom.ts"] };
const REACT_FIRST = "react(), facts()";

/** Each is one of `test.projects`: the test files that it runs, its plugins and its options. */
const SET_UPS = {
  "our plugin first": [["counter"], "facts(), react()"],
  SWC: [["counter", "mocked"], "swc(), facts()"],
  "SWC after our plugin": [["counter"], "facts(), swc()"],
  "no React plugin": [["counter"], 'facts({ framework: "react" })'],
  globals: [["globals"], REACT_FIRST, { globals: true }],
  threads: [["counter", "mocked", "node"], REACT_FIRST, { pool: "threads" }],
  vmThreads: [["counter", "mocked", "node"], REACT_FIRST, { pool: "vmThreads" }],
  vmForks: [["counter"], REACT_FIRST, { pool: "vmForks", environment: "jsdom" }],
  "the package inlined": [
    ["counter"],
    REACT_FIRST,
    { server: { deps: { inline: ["vitest-facts"] } } },
  ],
  "mocks that are reset": [["counter"], REACT_FIRST, { mockReset: true, unstubGlobals: true }],
  "jest-dom and no environment": [["counter", "jest-dom", "node"], REACT_FIRST, JEST_DOM],
  "a set-up file that mocks a global": [
    ["mock-fetch"],
    REACT_FIRST,
    { setupFiles: ["src/mock-fetch.ts"] },
  ],
  "jest-dom in jsdom": [
    ["counter", "jest-dom", "mixed"],
    REACT_FIRST,
    { ...JEST_DOM, environment: "jsdom", css: true },
  ],
  "jest-dom in happy-dom": [
    ["counter", "jest-dom", "mixed"],
    REACT_FIRST,
    { ...JEST_DOM, environment: "happy-dom", globals: true },
  ],
};

const PRELUDE = `import path from "node:path";
import react from "@vitejs/plugin-react";
import swc from "@vitejs/plugin-react-swc";
import { facts } from "vitest-facts/vite";
const resolve = { alias: { "@": path.resolve("src") } };
`;

function configOf([files, plugins, options], name) {
  const include = files.map((file) => `src/${file}.test.*`);
  const own = JSON.stringify({ name, include, testTimeout: 60_000, ...options });
  return `{ plugins: [${plugins}], resolve, test: ${own} }`;
}

/** Prints each test file's state under its project's name, which the JSON report leaves out. */
const REPORTER = `import fs from "node:fs";
export default class {
  onTestRunEnd(modules) {
    const rows = modules.map((file) => [file.project.name, file.moduleId.match(/([\\w-]+)\\.test/)[1], file.state()]);
    fs.writeFileSync("files.json", JSON.stringify(rows));
  }
}`;

describeToolchains("set-ups", (toolchain) => {
  let project;
  beforeAll(async () => {
    project = await createToolchainProject(toolchain, {
      ...fixture("set-ups"),
      "index.html": '<script type="module" src="/src/main.tsx"></script>',
      "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }',
      "reporter.js": REPORTER,
    });
  });
  const configure = (config) =>
    project.write("vite.config.ts", `${PRELUDE}export default ${config};`);

  describe("in test.projects", () => {
    let output, rows;
    beforeAll(async () => {
      const projects = Object.entries(SET_UPS).map(([name, setUp]) => configOf(setUp, name));
      configure(`{ test: { projects: [${projects.join(",\n")}] } }`);
      ({ output } = await project.run(["--reporter=./reporter.js"]));
      rows = JSON.parse(project.read("files.json"));
    });

    test.each(Object.keys(SET_UPS))("%s", (name) => {
      const states = rows.filter((row) => row[0] === name).map((row) => row.slice(1));
      const passed = SET_UPS[name][0].map((file) => [file, "passed"]);
      expect(Object.fromEntries(states), output).toEqual(Object.fromEntries(passed));
    });

    test("nothing goes wrong between the tests", () => {
      expect(output).not.toMatch(/Unhandled|act\(|Warning:/);
    });
  });

  describe("with isolate: false,", () => {
    /** Runs copies of the files in this order, all in one worker. Gives each one's state. */
    async function runInOrder(files, options) {
      const copies = files.map((file, index) => {
        // The helper registers its hooks as it loads, so each file needs its own.
        const source = project.read(`src/${file}`).replace("./failure", `./failure-${index}`);
        project.write(`src/failure-${index}.ts`, project.read("src/failure.ts"));
        project.write(`src/turn-${index}-${file}`, source);
        return `turn-${index}-${file.split(".")[0]}`;
      });
      project.write(
        "vite.config.ts",
        `${PRELUDE}
        const config = ${configOf([copies, REACT_FIRST, options])};
        export default { ...config, test: { ...config.test, sequence: { sequencer: ${BY_NAME} } } };`,
      );
      const { output } = await project.run([
        "--no-isolate",
        "--no-file-parallelism",
        "--reporter=./reporter.js",
      ]);
      const rows = JSON.parse(project.read("files.json")).sort();
      return { output, states: rows.map((row) => row[2]) };
    }

    test("no fact file leaves its DOM to a plain one, however it ends", async () => {
      const ends = { counter: "passed", broken: "failed", skipped: "skipped" };
      const files = Object.keys(ends).flatMap((name) => [`${name}.test.tsx`, "node.test.ts"]);
      const { states, output } = await runInOrder(["node.test.ts", ...files, "counter.test.tsx"]);
      const expected = Object.values(ends).flatMap((end) => [end, "passed"]);
      expect(states, output).toEqual(["passed", ...expected, "passed"]);
    });

    test.each(["node", "jsdom"])(
      "a set-up file serves each file in the %s environment",
      async (environment) => {
        const files = ["counter", "mixed", "jest-dom", "counter"].map((name) => `${name}.test.tsx`);
        const { states, output } = await runInOrder(files, { environment, ...JEST_DOM });
        expect(states, output).toEqual(["passed", "passed", "passed", "passed"]);
      },
    );
  });

  test("existing tests keep their results", async () => {
    const resultsWith = async (plugins) => {
      configure(configOf([["existing"], plugins, { ...JEST_DOM, environment: "jsdom" }]));
      const { tests } = await project.run();
      const ownLines = (message) =>
        message.split("\n").filter((line) => !line.includes("node_modules"));
      return tests.map(({ title, status, failureMessages }) => [
        title,
        status,
        failureMessages.map(ownLines),
      ]);
    };
    const before = await resultsWith("react()");
    expect(before.map(([, status]) => status).join()).toMatch(/^(passed,){5}failed,failed$/);
    expect(await resultsWith(REACT_FIRST)).toEqual(before);
  });

  test("a production build is the same, byte for byte", async () => {
    const buildWith = async (plugins) => {
      configure(`{ plugins: [${plugins}], resolve, build: { sourcemap: true } }`);
      fs.rmSync(project.path("dist"), { recursive: true, force: true });
      const { status, output } = await project.node(["node_modules/vite/bin/vite.js", "build"]);
      expect(status, output).toBe(0);
      const files = Object.entries(filesIn(project.path("dist")));
      return files.map(([file, bytes]) => [file, hash("sha256", bytes)]);
    };
    const before = await buildWith("react()");
    expect(before).toHaveLength(4);
    expect(await buildWith(REACT_FIRST)).toEqual(before);
  });
});
