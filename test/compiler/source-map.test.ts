import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import { compile } from "../../compiler/index.ts";

const SOURCE = `import { Click, ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
<Facts name="group">
  <Fact
    url={address}
    name={title}
  >
    <Setup><Counter /></Setup>
    <Click
      role="button"
    /><Click text="again" />
    <ExpectedOutput>
      <p>{first + second}</p>
    </ExpectedOutput>
  </Fact>
</Facts>;
after();`;

function positionOf(text: string, search: string): [number, number] {
  const lines = text.slice(0, text.indexOf(search)).split(/\r\n|[\r\n]/);
  return [lines.length - 1, lines.at(-1)!.length];
}

const cases = ["\n", "\r\n", "\r"].flatMap((end) =>
  [true, false].map((readable) => ({ end, readable })),
);

test.each(cases)("maps calls to their tags, and user code to itself: %j", ({ end, readable }) => {
  const source = SOURCE.replaceAll("\n", end);
  const { code, map } = compile(source, { filename: "a.test.tsx", readable })!;
  const consumer = new SourceMap(map as never);
  const pairs = [
    ["describe(", "<Facts"],
    ["test(", "<Fact" + end],
    ['step("Setup"', "<Setup"],
    ['step("Click", 8', "<Click"],
    ['step("Click", 10', "<Click text"],
    ['step("ExpectedOutput"', "<ExpectedOutput"],
    ...["address", "title", "<Counter", "second", "after"].map((text) => [text, text]),
  ];
  for (const [generated, original] of pairs) {
    const entry = consumer.findEntry(...positionOf(code, generated!));
    const [originalLine, originalColumn] = positionOf(source, original!);
    expect(entry, generated).toMatchObject({ originalLine, originalColumn });
  }
});

test("keeps each line's number, for tools that lose the map", () => {
  const { code } = compile(SOURCE, { filename: "a.test.tsx" })!;
  for (const text of ["<Counter", "second", "after"]) {
    expect(positionOf(code, text)[0]).toBe(positionOf(SOURCE, text)[0]);
  }
});
