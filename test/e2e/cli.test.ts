import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";

const FACTS = `import { Click, ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
import { Counter } from "../Counter";

<Facts name="Counter">
  {/* The first click. */}
  <Fact name="counts">
    <Setup><Counter /></Setup>
    <Click role="button" />
    <ExpectedOutput>
      <button>1</button>
    </ExpectedOutput>
  </Fact>
</Facts>;
`;

function setUp(files: Record<string, string | Buffer> = {}) {
  const project = createProject({
    "package.json": '{ "type": "module", "dependencies": { "react": "*" } }',
    "src/Counter.tsx": `import { useState } from "react";
      import { step } from "./step";
      export function Counter() {
        const [count, setCount] = useState(0);
        return <button onClick={() => setCount(count + step)}>{count}</button>;
      }`,
    "src/step.ts": "export const step = 1;",
    "src/a/counts.test.tsx": FACTS,
    ...files,
  });
  const manifest = JSON.parse(
    fs.readFileSync(path.join(project.installed, "package.json"), "utf8"),
  );
  const bin = path.join(project.installed, manifest.bin["vitest-facts"]);
  return { project, manifest, cli: (...args: string[]) => project.node([bin, ...args]) };
}

test("prints a suite that reads like the source", async () => {
  const { status, output } = await setUp().cli("compile", "src/a/counts.test.tsx");
  expect(status).toBe(0);
  expect(output).toMatchInlineSnapshot(`
    "import { describe, test, vi } from "vitest";
    const $facts = await vi.hoisted(async () =>
      (await import("vitest-facts/runtime")).open({
        framework: () => import("vitest-facts/runtime/react"),
      }),
    );


    import { Counter } from "../Counter";

    describe("Counter", $facts.options(), () => {
      /* The first click. */
      test("counts", $facts.options(), (context) => $facts.run(context, {}, [
        $facts.step("Setup", 7, () => ({ children: () => <Counter /> })),
        $facts.step("Click", 8, () => ({ role: "button" })),
        $facts.step("ExpectedOutput", 9, () => ({ get children() { return [
          $facts.element("button", null, "1")
        ]; } })),
      ]));
    });
    "
  `);
});

test("writes suites that run without the plugin, from another folder", async () => {
  const mocking = `import { vi } from "vitest"; vi.mock("../step", () => ({ step: 2 }));\n${FACTS}`;
  const { project, cli } = setUp({
    "src/b/mocked.test.tsx": Buffer.from(`\uFEFF${mocking.replace("counts", "mocked")}`, "utf16le"),
    "src/b/stubbed.test.tsx": `import { stub } from "vitest-facts";\n${FACTS.replace('name="counts"', 'name="stubbed" stubs={[stub(Counter)]}')}`,
    "vite.config.ts": config().replace(", facts()", ""),
  });
  const args = [
    "compile",
    "src/a/counts.test.tsx",
    "src/b/mocked.test.tsx",
    "src/b/stubbed.test.tsx",
    "src/step.ts",
    "-o",
    "out/deep",
  ];
  expect(await cli(...args)).toMatchObject({
    status: 0,
    output: expect.stringContaining("no facts"),
  });
  expect(fs.readdirSync(project.path("out/deep"))).toEqual(["a", "b"]);
  expect((await cli(...args)).status).toBe(0);

  const { statuses, failures } = await project.run(["out/"]);
  expect(statuses).toEqual({ counts: "passed", mocked: "failed", stubbed: "failed" });
  expect(failures.stubbed).toContain("need the facts() plugin");
  expect(failures.mocked).toMatch(/"1"[^]*"2"/);
});

test("overwrites neither an input, under any name, nor a file that it did not write", async () => {
  const { project, cli } = setUp({ "other/counts.test.tsx": "mine" });
  fs.symlinkSync("src/a", project.path("link"));
  for (const outDir of ["src/a", "link"]) {
    const result = await cli("compile", "src/a/counts.test.tsx", "--out-dir", outDir);
    expect(result).toMatchObject({ status: 2, output: expect.stringContaining("is an input") });
  }
  expect((await cli("compile", "src/a/counts.test.tsx", "--out-dir", "other")).status).toBe(1);
  expect(project.read("src/a/counts.test.tsx")).toBe(FACTS);
  expect(project.read("other/counts.test.tsx")).toBe("mine");
});

test("reports each bad file, and still compiles the others", async () => {
  const { cli } = setUp({ "bad.test.tsx": "<Fact />" });
  const { status, output } = await cli(
    "compile",
    "bad.test.tsx",
    "gone.tsx",
    "src",
    "src/a/counts.test.tsx",
  );
  expect(status).toBe(1);
  expect(output).toContain("bad.test.tsx:1:1 [missing-setup]");
  expect(output).toContain("gone.tsx: There is no such file.");
  expect(output).toContain("src: This is a folder.");
  expect(output).toContain('test("counts"');
});

test("takes the framework from the project, or from --framework", async () => {
  const { cli } = setUp({
    "src/tsconfig.json": '{ "compilerOptions": { "jsxImportSource": "preact" } }',
  });
  expect((await cli("compile", "src/a/counts.test.tsx")).output).toContain("runtime/preact");
  expect((await cli("compile", "src/a/counts.test.tsx", "--framework=vue")).output).toContain(
    "runtime/vue",
  );
});

test.each([
  [["--help"], 0, "Usage: vitest-facts compile"],
  [["compile", "--help"], 0, "--out-dir <folder>"],
  [["--framework", "vue", "compile", "src/a/counts.test.tsx"], 0, "runtime/vue"],
  [[], 2, "No command given"],
  [["compil"], 2, 'Did you mean "compile"?'],
  [["build"], 2, 'Unknown command "build"'],
  [["compile"], 2, "at least one file"],
  [["compile", "a", "--outdir", "b"], 2, "Did you mean --out-dir?"],
  [["compile", "a", "--out-dir"], 2, "argument missing"],
  [["compile", "a", "--framework", "svelte"], 2, "one of react, preact, solid, vue"],
])("answers %j with exit code %i", async (args, status, text) => {
  expect(await setUp().cli(...args)).toEqual({ status, output: expect.stringContaining(text) });
});

test("prints its version", async () => {
  const { cli, manifest } = setUp();
  expect(await cli("--version")).toEqual({ status: 0, output: `${manifest.version}\n` });
});
