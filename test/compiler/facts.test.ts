import { describe, expect, test } from "vitest";
import { compile } from "../../compiler/index.ts";
import { compiled, declare, FILENAME, rendered, stepsOf } from "./evaluate.ts";

const titles = async (source: string, globals?: object) =>
  (await declare(source, globals)).map(({ path }) => path.join(" > "));

describe("tests", () => {
  test("declares facts at the top level, in fragments, groups, suites, loops and helpers", async () => {
    const source = `
      <Fact name="top" todo />;
      <><Fact name="first" todo /><><Fact name="inner" todo /></></>;
      <Facts>
        {/* a comment */}
        {[1, 2].map((n) => <Fragment key={n}><Fact name={\`row \${n}\`} todo /></Fragment>)}
        {false && <Fact name="never" todo />}
        <Facts name="nested">{shared("x")}{" "}</Facts>
        {function () { return <Fact name="called" todo />; }()}
      </Facts>;
      describe("suite", () => { for (const n of [3]) <Fact key={n} name={"loop " + n} todo />; });
      function shared(name: string) { return <Fact name={name} todo />; }`;
    expect(await titles(source)).toEqual([
      "top",
      "first",
      "inner",
      "Counter > row 1",
      "Counter > row 2",
      "Counter > nested > x",
      "Counter > called",
      "suite > loop 3",
    ]);
  });

  test("sorts props into title, options and context, in any order", async () => {
    const [fact] = await declare(`
      <Facts url="/group" name="group">
        <Fact url={"/a"} retry={1 + 1} only fakeTimers name={"a" + "b"} skip={false} fails><Setup /></Fact>
      </Facts>`);
    expect(fact).toMatchObject({ path: ["group", "ab"], modifiers: ["only"] });
    expect(fact!.options).toEqual({ retry: 2, skip: false, fails: true });
    expect(fact!.groups).toEqual([{ url: "/group" }]);
    expect(fact!.run().context).toEqual({ url: "/a", fakeTimers: true });
  });

  test("evaluates nothing of a fact's body before it runs", async () => {
    const [fact] = await declare(`<Fact url={missing}><Setup /></Fact>`);
    expect(fact!.run).toThrow("missing is not defined");
  });

  test("keeps a title as text", async () => {
    expect(await titles("<Fact name='\"); `${a}` \\n &amp; \u2028' todo />")).toEqual([
      '"); `${a}` \\n & \u2028',
    ]);
  });

  test("names a fact after its component, and numbers repeats", async () => {
    const source = `
      <Fact><Setup><main><Alert /></main></Setup></Fact>;
      <Fact name="Alert (2)" todo />;
      describe("d", () => { <Fact><Setup><Alert /></Setup></Fact>; });
      <Fact><Setup><Ui.Card /></Setup></Fact>;
      <Fact><Setup><p /></Setup></Fact>;
      <Fact><Setup><Row /></Setup></Fact>;
      [1, 2].map(() => <Fact><Setup><Row /></Setup></Fact>);`;
    expect(await titles(source)).toEqual([
      "Alert",
      "Alert (2)",
      "d > Alert (3)",
      "Ui.Card",
      "p",
      "Row#1",
      "Row#2",
      "Row#3",
    ]);
  });

  test("lists the facts", () => {
    const source = `<Fact name="a" todo />;\n\n<Fact name={b} todo />;`;
    expect(compile(source, { filename: FILENAME })!.facts).toEqual([
      { name: "a", line: 1 },
      { name: undefined, line: 3 },
    ]);
  });
});

describe("steps", () => {
  test("passes props, spreads and functions, with each step's line", async () => {
    const run = () => {};
    const steps = await stepsOf(
      `\n<Click {...found} double />\n<Fill label='"a"' value={1 /* one */} />\n<Run>{run}</Run><Unmount />`,
      { found: { text: "Go" }, run },
    );
    expect(steps).toEqual([
      { tag: "Click", line: 2, props: { text: "Go", double: true } },
      { tag: "Fill", line: 3, props: { label: '"a"', value: 1 } },
      { tag: "Run", line: 4, props: { children: run } },
      { tag: "Unmount", line: 4, props: {} },
    ]);
  });

  test("lets one prop be read early without the others", async () => {
    const [respond, output] = await stepsOf(
      `<Respond get="/a" json={\nlater} /><ExpectedOutput firstRender>{later}</ExpectedOutput>`,
    );
    expect([respond!.props.get, output!.props.firstRender]).toEqual(["/a", true]);
    expect(() => respond!.props.json).toThrow("later is not defined");
    expect(() => output!.props.children).toThrow("later is not defined");
  });

  test("leaves the Setup's JSX to the framework", async () => {
    const [fact] = await declare(`<Fact><Setup>a <b id="c" /></Setup></Fact>`);
    expect(rendered(fact!.run().steps[0]!.props.children)).toMatchObject({
      type: "fragment",
      children: ["a ", { type: "b", props: { id: "c" } }],
    });
  });
});

describe("bindings", () => {
  test.each([
    ['import { Fact as Case } from "vitest-facts"; <Case todo />'],
    ['import { "Fact" as Case } from "vitest-facts"; <Case todo />'],
    ['import * as F from "vitest-facts"; <F.Fact><F.Setup /></F.Fact>'],
    ['import type { Fact } from "./model"; interface Setup {} <Fact><Setup /></Fact>'],
    ["declare const Fact: any; export default <Fact todo />"],
    ["function other(Fact) {} { const Fact = 1; } <Fact todo />"],
  ])("finds the fact in %s", (source) => {
    expect(compile(source, { filename: FILENAME })?.facts).toHaveLength(1);
  });

  test.each([
    ["test('plain', () => { syntax error })"],
    ["// <Fact>\nconst text = '<Fact />';"],
    ['import { state } from "vitest-facts";'],
    ['import { Fact } from "./Fact"; <Fact />'],
    ['import Fact from "./Fact"; <Fact />'],
    ["<Fact />; function Fact() {}"],
    ["export default class Fact {} <Fact />"],
    ["export const { a: [Fact = 1] } = b; <Fact />"],
    ["({ Fact }) => <Fact />"],
    ["function f() { if (a) { var Fact; } return <Fact />; }"],
    ["for (const Fact of all) <Fact />"],
    ["try {} catch (Fact) { <Fact /> }"],
    ["switch (a) { case 1: const Fact = b; default: <Fact /> }"],
    ["(function Fact() { return <Fact />; })"],
    ['import { Fact } from "vitest-facts"; { let Fact; <Fact /> }'],
  ])("finds no fact in %s", (source) => {
    expect(compile(source, { filename: FILENAME })).toBeNull();
  });

  test("leaves a project's own Click in the Setup", () => {
    const code = compiled(`import { Click } from "./ui"; <Fact><Setup><Click /></Setup></Fact>`);
    expect(code).toContain("children: () => <Click />");
  });

  test("removes the tags from imports, and nothing else", () => {
    const code = compiled(`
      import { Fact } from "vitest-facts";
      import { Setup, /* , */ state, type State, Click /* , */ , } from "vitest-facts";
      <Fact todo />`);
    expect(code.match(/import .* from "vitest-facts"/g)).toEqual([
      'import { state, type State,  } from "vitest-facts"',
    ]);
  });
});

describe("header", () => {
  const importOf = (source: string) =>
    /^import \{ (.*?) \} from "vitest"; const/.exec(compiled(source))?.[1];

  test.each([
    ["<Fact todo />", "test, vi"],
    ['import { test, vi } from "vitest"; <Fact todo />', undefined],
    ['import { it as test } from "vitest"; <Fact todo />', "test as $test, vi"],
    ['import type { test } from "vitest"; <Fact todo />', "test as $test, vi"],
    ["all.map((test, $test) => <Fact todo />)", "test as $$test, vi"],
    ["const describe = 1, vi = 2; <Facts />", "describe as $describe, vitest"],
  ])("imports what %s lacks", (source, specifiers) => {
    expect(importOf(source)).toBe(specifiers);
  });

  test("hides none of the user's names", async () => {
    expect(compiled("const $facts = 1; <Fact todo />")).toContain("$$facts.options(");
    const [fact] = await declare(`const context = "/a"; <Fact url={context} todo />`);
    expect(fact!.run().context).toEqual({ url: "/a" });
  });

  test("stays below a hashbang, directives and pragmas", () => {
    const top = '#!/bin/sh\n/** @jsxImportSource solid-js */\n"use client";\n';
    const code = compiled(`${top}<Fact todo />`, { framework: "vue" });
    expect(code.slice(0, top.length)).toBe(top);
    expect(code).toContain('import("vitest-facts/runtime/solid")');
  });

  test("takes the given framework where a pragma names a styling library", () => {
    const source = "/** @jsxImportSource @emotion/react */ <Fact todo />";
    expect(compiled(source, { framework: "preact" })).toContain("runtime/preact");
  });

  test("writes settings, patterns included, and whether there are stubs", () => {
    const settings = {
      timeout: 5,
      ignore: { classes: [/^css-\//i, 'a"'] },
      generatedIds: undefined,
    };
    expect(compiled("<Fact stubs={[]} todo />", { settings })).toContain(
      'stubs: true, timeout: 5, ignore: { classes: [/^css-\\//i, "a\\""] }, })',
    );
  });
});

test("says how to call compile()", () => {
  expect(() => compile("", undefined as never)).toThrow("compile(source, { filename");
});
