import { parse } from "@babel/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, CompileError } from "../../compiler/index.ts";

const SETTINGS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const any = <T>(...options: (T | fc.Arbitrary<T>)[]): fc.Arbitrary<T> =>
  fc.oneof(
    ...options.map((option) => (option instanceof fc.Arbitrary ? option : fc.constant(option))),
  );
const text = (strings: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const several = (item: fc.Arbitrary<string>) =>
  fc.array(text`${gap}${item}`, { maxLength: 3 }).map((items) => items.join(""));
const props = (...all: string[]) =>
  fc
    .tuple(fc.shuffledSubarray(all), any(" ", "\n  ", "\r\n\t", " /* c */ ", " // c\n"))
    .map(([chosen, space]) => chosen.map((prop) => space + prop).join(""));

const gap = any("", " ", "\n", "\r\n  ", "{/* c */}", "{// c\n}", "{}");

const { markup } = fc.letrec<{ markup: string; markups: string }>((tie) => ({
  markups: several(tie("markup")),
  markup: fc.oneof(
    { maxDepth: 3 },
    any(
      "a",
      "😀 &amp;\n b",
      "\"'`\\$",
      "{a}",
      "{...a}",
      "{(a, b) /* c */}",
      "<br/>",
      "<A b=<i/>/>",
    ),
    text`<p${props("a", 'b="\n"', "c={<i/>}", "d=<i/>", "{...e}", "key={<i/>}", "xml:lang")}>${tie("markups")}</p>`,
    text`<>${tie("markups")}</>`,
    text`<A.B>${tie("markups")}</A.B>`,
    text`{a.map((b) => <Fragment key={<i/>}>${tie("markups")}</Fragment>)}`,
  ),
}));

const step = any(
  text`<Click role="a"${props("name={a}", "double", "{...b}", "key={c}", "nth={\n1\n}")}/>`,
  text`<ExpectedOutput${props("firstRender={a // b\n}", 'text="a"')}>${several(markup)}</ExpectedOutput>`,
  text`<Run>${gap}{async () => { await import("./a"); }}${gap}</Run>`,
  text`<Respond get={a}>${any("", "{b}", "{() => b}")}</Respond>`,
  "<Unmount></Unmount>",
);

const SHARED = ["skip", "only={a}", 'url="/"', "wrapper={() => <p/>}", "stubs={[test]}", "key={a}"];
const named = (...more: string[]) =>
  any(props(...SHARED, ...more, 'name="a"'), props(...SHARED, ...more, "name={`a${b}`}"));

const { member } = fc.letrec<{ member: string; members: string }>((tie) => ({
  members: several(any(tie("member"), text`{a.map((context) => ${tie("member")})}`)),
  member: fc.oneof(
    { maxDepth: 3 },
    text`<Fact${named("retry={1}")}>${gap}<Setup>${several(markup)}</Setup>${several(step)}</Fact>`,
    text`<Fact todo${named()}/>`,
    text`<Facts${named()}>${tie("members")}</Facts>`,
    text`<><Facts/>${tie("members")}</>`,
  ),
}));

const file = text`${any("", "\uFEFF", '"use strict";\n', 'import { Fact, state, Setup } from "vitest-facts"\n')}${member};\n${any("", text`if (a) ${member};`)}`;

const SPLINTERS = [
  ..."<>{}()/;,=\"'`\n\r\0\u2028\uD800",
  "",
  "await ",
  "yield ",
  "<Fact>",
  "</Fact>",
  "<Setup/>",
  "test",
  "...",
  "//",
];

const damaged = fc
  .tuple(
    file,
    fc.array(fc.tuple(fc.nat(), fc.nat(8), any(...SPLINTERS)), { minLength: 1, maxLength: 3 }),
  )
  .map(([source, edits]) =>
    edits.reduce((text, [at, length, splinter]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + splinter + text.slice(start + length);
    }, source),
  );

function expectValidOutput(source: string): void {
  const code = compile(source, { filename: "a.test.tsx", rebase: (path) => `../${path}` })?.code;
  if (code === undefined) return;
  parse(code, {
    sourceType: "module",
    plugins: ["jsx", "typescript"],
    allowUndeclaredExports: true,
  });
  expect(code.split("\n")).toHaveLength(source.split(/\r\n|[\r\n]/).length);
}

test("a well-formed file gives code that parses, with as many lines", () => {
  fc.assert(fc.property(file, expectValidOutput), SETTINGS);
});

test("a damaged file gives such code, or errors inside the file", () => {
  const property = fc.property(damaged, (source) => {
    try {
      expectValidOutput(source);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const lines = source.split(/\r\n|[\r\n]/);
      for (const { line, column } of error.diagnostics) {
        expect(column).toBeLessThanOrEqual(lines[line - 1]!.length + 1);
      }
    }
  });
  fc.assert(property, SETTINGS);
});
