import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { ERROR_CODES, type ErrorCode } from "../../compiler/errors.ts";
import { compiled, diagnose } from "./evaluate.ts";

const fact = (steps: string) => `<Fact><Setup />${steps}</Fact>`;
const output = (markup: string) => fact(`<ExpectedOutput>${markup}</ExpectedOutput>`);
const IMPORT = 'import { Fact, Fact as Case, Click } from "vitest-facts";';

/** Each source has one error, at the `§`. */
const CASES: [code: ErrorCode, source: string, says?: string][] = [
  ["syntax", "<Fact><Setup>§</Fact>", "closing tag for <Setup>"],
  ["syntax", "all.map(() => (<Fact todo />§<Fact todo />))", "Adjacent"],
  ["syntax", "<Fact todo />; const a = §;"],
  ["missing-semicolon", "<Fact todo />\n§<Fact todo />", "wrap neighbouring facts in <Facts>"],
  ["missing-semicolon", `const a = b() // c\n§${fact("")}`],
  ["missing-semicolon", `${IMPORT} const a = 1\n§<Case name="a" todo />`],
  ["missing-semicolon", "describe('a', () => {})\n§<>\n<Fact todo /></>"],
  ["missing-setup", "§<Fact />"],
  ["missing-setup", "§<Fact todo={false} />"],
  ["missing-setup", "§<Fact todo={maybe}><ExpectedOutput /></Fact>"],
  ["duplicate-setup", fact("§<Setup />")],
  ["step-before-setup", "<Fact>§<ExpectedOutput /><Setup /></Fact>"],
  ["step-before-setup", "<Fact>§<Unmount /><Setup /></Fact>"],
  ["unknown-prop", '<Fact §DisplayName="a" todo />', "Did you mean `name`?"],
  ["unknown-prop", fact('<Click §rol="a" />'), "Did you mean `role`?"],
  ["unknown-prop", "<Fact><Setup §children={a} /></Fact>"],
  ["unknown-prop", "<Facts §todo />"],
  ["missing-prop", fact("§<Click />"), "locator"],
  ["missing-prop", fact("§<Run />"), "function"],
  ["conflicting-props", fact('<Click role="a" §text="b" />')],
  ["conflicting-props", fact('§<ExpectedOutput html="a">b</ExpectedOutput>')],
  ["conflicting-props", fact('<ExpectedElement role="a" absent §count={1} />'), "finds nothing"],
  ["conflicting-props", fact('§<ExpectedElement role="a" absent>b</ExpectedElement>')],
  ["conflicting-props", fact("<ExpectedCall fn={a} calls={b} §times={1} />")],
  ["unknown-prop", fact('<ExpectedElement role="a" §disbled />'), "Did you mean `disabled`?"],
  ["unknown-prop", fact('<ExpectedElement role="a" §aria-lable="b" />'), "`aria-label`?"],
  ["unknown-prop", fact('<ExpectedElement role="a" §href="b" />'), "attributes={{ href: … }}"],
  ["unknown-prop", fact("<ExpectedCall fn={a} §count={1} />"), "Did you mean `times`?"],
  ["missing-prop", fact('§<Click text="a" level={1} />'), "`level` without `role`"],
  ["missing-prop", fact('§<Drag text="a" />'), "`to` or `by`"],
  ["stray-child", fact('<ExpectedElement role="a">§<b /></ExpectedElement>'), "<ExpectedOutput>"],
  ["duplicate-prop", '<Fact name="a" §name="b" todo />'],
  ["duplicate-prop", fact("<Run §children={a}>{b}</Run>")],
  ["invalid-prop", '<Fact §skip="false" todo />', "boolean"],
  ["invalid-prop", '<Fact §timeout="5" todo />', "timeout={5000}"],
  ["spread-props", "<Fact §{...props} todo />"],
  ["spread-props", "<Facts §{...props} />"],
  ["stray-child", fact("\n  §text")],
  ["stray-child", fact("\n  §// note\n"), "{/* … */}"],
  ["stray-child", fact("§<p />"), "<ExpectedOutput>"],
  ["stray-child", fact('§{a && <Click text="b" />}'), "conditional"],
  ["stray-child", fact("§<><Unmount /></>")],
  ["stray-child", "<Fact>§<SetUp /></Fact>", "Did you mean <Setup>?"],
  ["stray-child", `function Click() {} ${fact("§<Click />")}`, "not the tag"],
  ["stray-child", fact('<Click role="a">§b</Click>')],
  ["stray-child", fact("<Run>{a}§{b}</Run>")],
  ["stray-child", "<Facts><Fact todo />§;</Facts>", "Remove the `;`"],
  ["stray-child", "<Facts>§<div><Fact todo /></div></Facts>"],
  ["stray-child", "<Facts>{§declared}</Facts>", "return it from a function"],
  ["stray-child", "<Facts>{§() => <Fact todo />}</Facts>"],
  ["stray-child", "<Facts>{rows.map((row) => { return §<Shared />; })}</Facts>"],
  ["stray-child", "<><Fact todo />§<p /></>", "fragment"],
  ["misplaced-step", `${IMPORT} §<Click text="a" />`],
  ["misplaced-step", "<Facts>§<Setup /></Facts>"],
  ["misplaced-step", `${IMPORT} <Fact><Setup>§<Click text="a" /></Setup></Fact>`],
  ["misplaced-fact", fact("§<Fact todo />"), "inside <Fact>"],
  ["misplaced-fact", "<Fact><Setup>§<Fact todo /></Setup></Fact>", "inside <Setup>"],
  ["misplaced-fact", "<div>§<Fact todo /></div>", "inside <div>"],
  ["misplaced-fact", "<Facts wrapper={() => §<Fact todo />} />"],
  ["misplaced-fact", "it.each([1])('a', () => { §<Fact todo />; })", "inside it()"],
  ["misplaced-fact", 'import { beforeAll as b } from "vitest"; b(() => §<Facts />)', "beforeAll()"],
  ["misplaced-fact", "setTimeout(() => §<Fact todo />)"],
  ["misplaced-fact", "const kept = [§<Fact todo />];", "stored"],
  ["misplaced-fact", "() => §<Fact todo />;", "never called"],
  ["fact-never-run", "function §shared() { <Fact todo />; shared(); }", "never called"],
  ["fact-never-run", "const Shared = () => <Fact todo />; §<Shared />;", "Shared();"],
  ["tag-as-value", `${IMPORT} const Other = §Case;`, "import { Fact as Other }"],
  ["tag-as-value", `${IMPORT} export { §Click };`],
  ["tag-as-value", `${IMPORT} use(§Click as any);`],
  ["tag-as-value", 'import * as F from "vitest-facts"; use(§F.Fact);'],
  ["await-in-tag", fact("<Click text={§await a} />"), "<Click>"],
  ["await-in-tag", "<Fact><Setup><A name={§await a} /></Setup></Fact>", "<Setup>"],
  ["await-in-tag", "<Fact url={§await a} todo />"],
  ["await-in-tag", "<Facts><Fact name={§await a} todo /></Facts>", "<Facts>"],
  ["await-in-tag", "export function* all() { <Fact url={§yield} todo />; }", "`yield`"],
  ["invalid-directive", output("<p §diff:ignor />"), "Did you mean diff:ignore?"],
  ["invalid-directive", output('{all.map(() => <p §id:regex="(" />)}'), "invalid pattern"],
  ["invalid-directive", output("<p §diff:regex>a(</p>"), "invalid pattern"],
  ["invalid-directive", output('<p §diff:whitespace="keep" />')],
  ["directive-in-setup", "<Fact><Setup><p §diff:partial /></Setup></Fact>"],
  ["directive-in-setup", "<Fact><Setup><A §id:ignore /></Setup></Fact>"],
  [
    "assigned-variable",
    "let a; <Fact><Setup><A b={a} on={(c) => §a = c} /></Setup></Fact>",
    "state(",
  ],
  ["assigned-variable", "var a; <Fact><Setup><A on={() => §a++}>{a + 1}</A></Setup></Fact>"],
  ["reserved-names", "const §vi = 1, vitest = 2; <Fact todo />"],
];

test.each(CASES)("%s: %s", (code, marked, says = "") => {
  const before = marked.slice(0, marked.indexOf("§")).split("\n");
  const diagnostics = diagnose(marked.replace("§", ""));
  expect(diagnostics).toMatchObject([
    { code, line: before.length, column: before.at(-1)!.length + 1 },
  ]);
  expect(`${diagnostics[0]!.message} ${diagnostics[0]!.fix}`).toContain(says);
});

test.each([
  '<Fact><Respond get="/a" /><Setup /></Fact>',
  "<Fact><Run>{logIn}</Run><Setup /></Fact>",
  "<Fact todo={maybe} />",
  "<Fact name={await a} skip={await b} todo />",
  fact("<Run>{async () => await a}</Run><Click {...found} />"),
  `${IMPORT} type Props = Parameters<typeof Click>; a.Click; ({ Click: 1 }); <Fact todo />`,
  "export const shared = () => <Fact todo />;",
  "const row = () => <Fact todo />; rows.forEach(row);",
  "test.describe('a', () => { <Fact todo />; })",
  "let a; <Fact><Setup><A on={() => { a = a + 1; use(a); }} /></Setup></Fact>",
  "let a; <Fact><Setup><A b={a} on={(a) => (a = 1)} /></Setup></Fact>",
  "<Fact><Setup>{() => { let a; a = 1; return <p>{a}</p>; }}</Setup></Fact>",
  '<Fact><Setup><a use:ref on:click={a} class:big xlink:href="b" /></Setup></Fact>',
  output('<p diff:regex={false}>(</p><p diff:regex>({a}</p><use xlink:href="a" />'),
  "class A { @b accessor c; constructor(@d private e) {} } <Fact todo />",
])("accepts %s", (source) => {
  expect(diagnose(source)).toEqual([]);
});

test.each([
  'import { Drag } from "./drag"; <Fact><Setup><Drag axis="x" /></Setup></Fact>',
  '<Fact><Setup><Drag axis="x" /></Setup></Fact>',
  '<Fact wrapper={() => <Drag axis="x" />}><Setup /></Fact>',
  'const List = () => <Drag axis="x" />; <Fact todo />',
])("leaves a project's own component alone in %s", (source) => {
  expect(compiled(source)).toContain('<Drag axis="x" />');
});

test("reports all of a file's errors at once, each with place, frame and fix", () => {
  const source = '<Fact nme="a">\n\t<Setup />\n</Fact>\n<Fact />\n<Fact skp todo />';
  expect(() => compiled(source)).toThrowErrorMatchingInlineSnapshot(`
    [CompileError: 5 errors in this fact file.

    /app/Counter.test.tsx:1:7 [unknown-prop] <Fact> has no prop \`nme\`.
    > 1 | <Fact nme="a">
        |       ^
      2 | 	<Setup />
    Fix: Did you mean \`name\`?

    /app/Counter.test.tsx:4:1 [missing-semicolon] JavaScript reads this \`<\` as a comparison with the code before it.
      3 | </Fact>
    > 4 | <Fact />
        | ^
      5 | <Fact skp todo />
    Fix: Add \`;\` before it, or wrap neighbouring facts in <Facts>.

    /app/Counter.test.tsx:4:1 [missing-setup] This <Fact> has no <Setup>.
      3 | </Fact>
    > 4 | <Fact />
        | ^
      5 | <Fact skp todo />
    Fix: Add a <Setup> with what to render, or mark the fact \`todo\`.

    /app/Counter.test.tsx:5:1 [missing-semicolon] JavaScript reads this \`<\` as a comparison with the code before it.
      4 | <Fact />
    > 5 | <Fact skp todo />
        | ^
    Fix: Add \`;\` before it, or wrap neighbouring facts in <Facts>.

    /app/Counter.test.tsx:5:7 [unknown-prop] <Fact> has no prop \`skp\`.
      4 | <Fact />
    > 5 | <Fact skp todo />
        |       ^
    Fix: Did you mean \`skip\`?]
  `);
});

test("keeps the message short for many errors and for long lines", () => {
  expect(() => compiled("<Fact />;".repeat(5000))).toThrow(/^5000 errors[^]{0,30000}4950 more\.$/);
});

describe("limits", () => {
  const nested = (depth: number, open: string, close: string) =>
    output(open.repeat(depth) + close.repeat(depth));

  test("compiles deep nesting and long chains", () => {
    expect(diagnose(nested(510, "<b>", "</b>"))).toEqual([]);
    expect(diagnose(`a${".b()".repeat(20_000)}; <Fact todo />`)).toEqual([]);
  });

  test.each([
    [511, "<b>", "</b>"],
    [100_000, "<b>", "</b>"],
    [100_000, "<b>{", "}</b>"],
  ])("refuses %i levels of %s", (depth, open, close) => {
    expect(diagnose(nested(depth, open, close))).toMatchObject([{ code: "too-deep" }]);
  });

  test("refuses more than a million elements", () => {
    const source = `<Fact><Setup>${"<i/>".repeat(2.4e6)}</Setup></Fact>;`;
    expect(diagnose(source)).toMatchObject([{ code: "too-many-elements" }]);
  });

  test.each(["a".repeat(11e6), "語".repeat(4e6)])("refuses more than 10 MB (%#)", (text) => {
    expect(diagnose(`<Fact todo />; // ${text}`)).toMatchObject([{ code: "file-too-large" }]);
  });
});

test("documents every error", () => {
  const page = fs.readFileSync(new URL("../../docs/errors.md", import.meta.url), "utf8");
  const documented = Array.from(page.matchAll(/^\| `([a-z-]+)` /gm), (match) => match[1]);
  expect(documented.toSorted()).toEqual(ERROR_CODES.toSorted());
});
