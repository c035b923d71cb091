// Fact files in odd but valid spellings, and the same with a few characters spoilt.
import fc from "fast-check";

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

export const file = text`${any("", "\uFEFF", '"use strict";\n', 'import { Fact, state, Setup } from "vitest-facts"\n')}${member};\n${any("", text`if (a) ${member};`)}`;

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

export const damaged = fc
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
