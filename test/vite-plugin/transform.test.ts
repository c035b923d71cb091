import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { resolveConfig, type InlineConfig } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import type { Options } from "../../vite-plugin/options.ts";
import { transform } from "../../vite-plugin/transform.ts";

const FACT = "<Fact todo />";
const RENDER = 'import { render } from "vitest-facts";';

interface Project {
  options?: Options;
  config?: InlineConfig;
  /** The names of the other plugins. */
  plugins?: string[];
  files?: Record<string, string>;
}

/** What the plugin makes of a module in a project of its own: the code, or nothing. */
async function run(file: string, code: string, project: Project = {}): Promise<string | undefined> {
  const { options = {}, config, plugins = [], files = {} } = project;
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "facts [1] "));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name), text);

  const plugin = transform(options);
  const others = ["vitest", ...plugins].map((name) => ({ name }));
  await resolveConfig({ root, configFile: false, plugins: [plugin, others], ...config }, "serve");
  const { handler } = plugin.transform as { handler: Function };
  return (await handler(code, path.join(root, file)))?.code;
}

describe("which files", () => {
  test.each<[string, Options?]>([
    ["a.test.tsx"],
    [".hidden/a.spec.jsx?v=1"],
    ["src/a.facts.tsx", { include: "src/*.facts.tsx" }],
  ])("compiles %s", async (file, options) => {
    expect(await run(file, FACT, { options })).toContain("test.todo(");
  });

  test.each<[string, string, Options?]>([
    ["a.tsx", FACT],
    ["a.test.tsx?raw", FACT],
    ["node_modules/b/a.test.tsx", FACT],
    ["node_modules/b/a.js", RENDER],
    ["old/a.test.tsx", FACT, { exclude: "old/**" }],
    ["a.md", RENDER],
    ["a.test.tsx", "<Factory> is not even parsed"],
    ["a.test.tsx", 'import { state } from "vitest-facts"; import { render } from "./own";'],
  ])("leaves %s alone: %s", async (file, code, options) => {
    expect(await run(file, code, { options })).toBeUndefined();
  });

  test("does nothing outside Vitest", async () => {
    const plugin = transform({});
    await resolveConfig({ configFile: false, plugins: [plugin] }, "serve");
    const { handler } = plugin.transform as { handler: Function };
    expect(await handler(FACT, path.resolve("a.test.tsx"))).toBeNull();
  });

  test.each([
    ["a.test.tsx", RENDER],
    ["a.test.ts", `${RENDER} const a = <string>b;`],
    ["helpers.tsx", 'import { Fact, render as show } from "vitest-facts"; <Fact />;'],
    ["helpers.js", 'import * as facts from "vitest-facts"; facts.render();'],
    ["helpers.js", 'export { render } from "vitest-facts";'],
    ["helpers.js", 'export * from "vitest-facts";'],
  ])("adds only the header to %s: %s", async (file, code) => {
    const result = await run(file, code);
    expect(result).toMatch(/^import \{ vi \} from "vitest"; const \$facts = await vi\.hoisted\(/);
    expect(result!.endsWith(code)).toBe(true);
    expect(await run(file, result!)).toBeUndefined();
  });
});

test.each<[string, Project]>([
  ["react", {}],
  ["vue", { options: { framework: "vue" }, plugins: ["solid"] }],
  ["solid", { plugins: ["solid"] }],
  ["vue", { plugins: ["vite:vue", "vite:vue-jsx"] }],
  ["preact", { plugins: ["vite:react-babel", "preact:config"] }],
  ["preact", { config: { oxc: { jsx: { importSource: "preact" } } } }],
  [
    "react",
    { plugins: ["vite:react-swc"], files: { "package.json": '{"dependencies":{"vue":"3"}}' } },
  ],
  ["solid", { files: { "package.json": '{"devDependencies":{"react":"19","solid-js":"1"}}' } }],
  [
    "vue",
    { files: { "tsconfig.json": '{\n// "jsxImportSource": "preact"\n"jsxImportSource": "vue" }' } },
  ],
])("detects %s in %j", async (framework, project) => {
  expect(await run("a.test.tsx", FACT, project)).toContain(`"vitest-facts/runtime/${framework}"`);
});

test("hands the runtime its settings, and not the plugin's own options", async () => {
  const code = await run("a.test.tsx", FACT, { options: { timeout: 5, include: "*.tsx" } });
  expect(code).toContain("timeout: 5");
  expect(code).not.toContain("include");
});

test("gives the frames in the message, and the first error's place in the stack", async () => {
  await expect(run("a.test.tsx", "\n  <Fact />; <Fact />")).rejects.toMatchObject({
    name: "CompileError",
    message: expect.stringMatching(/2 errors[^]*> 2 \| {3}<Fact \/>/),
    stack: expect.stringMatching(/at .*a\.test\.tsx:2:3$/),
  });
});
