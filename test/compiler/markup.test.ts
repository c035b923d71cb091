import fc from "fast-check";
import { expect, test } from "vitest";
import { compiled, declare, rendered, stepsOf } from "./evaluate.ts";

async function expected(markup: string, globals?: object): Promise<unknown[][]> {
  const [step] = await stepsOf(`<ExpectedOutput>${markup}</ExpectedOutput>`, globals);
  return step!.props.children as unknown[][];
}

test.each([
  ["\n  {/* nothing */}\n", undefined],
  [
    '<a class="b" diff:partial data-n={1} {...{ c: 2 }} key={<i />} />',
    [["a", { class: "b", "diff:partial": true, "data-n": 1, c: 2 }]],
  ],
  [
    "<My-element /><svg:rect />",
    [
      ["My-element", null],
      ["svg:rect", null],
    ],
  ],
  ["<>a<><b /></></>", ["a", [["b", null]]]],
  ["{[1].map((n) => <Fragment key={n}><li>{n}</li></Fragment>)}", [[[["li", null, 1]]]]],
  ["{...[1, 2]}{false && <b />}", [1, 2, false]],
  ["\n  a\r\n\n\tb <b /> c\n", ["a b ", ["b", null], " c"]],
  ["\n  &#32;a&nbsp;\n  &amp;lt; &bogus; \\n `\n", [" a\u00a0 &lt; &bogus; \\n `"]],
  ['<a title="b\r\nc &quot;" />', [["a", { title: 'b\nc "' }]]],
])("compiles %j", async (markup, children) => {
  expect(await expected(markup)).toEqual(children);
});

test("keeps an attribute named __proto__ as an attribute", async () => {
  const [element] = await expected('<a __proto__="b" />');
  expect(Object.keys(element![1] as object)).toEqual(["__proto__"]);
});

test("leaves a component and its children to the framework, in a function", async () => {
  const [element] = await expected("<p>{true && <Badge><b /></Badge>}</p>", { Badge: "B" });
  expect(rendered(element![2])).toMatchObject({ type: "B", children: [{ type: "b" }] });
});

test("reads text as the framework's transform reads it in the Setup", async () => {
  const piece = fc.constantFrom("a", "é", " ", "  ", "\t", "\n", "\r\n", "&amp;", "&#32;", "{1}");
  const text = fc.array(piece, { minLength: 1 }).map((pieces) => pieces.join(""));
  const texts = fc.sample(text, { seed: 1, numRuns: 300 });
  const source = texts.map(
    (each) => `<Fact><Setup>${each}</Setup><ExpectedOutput>${each}</ExpectedOutput></Fact>;`,
  );
  const facts = await declare(source.join("\n"));
  expect(facts).toHaveLength(texts.length);
  for (const fact of facts) {
    const [setup, output] = fact.run().steps;
    expect(output!.props.children ?? []).toEqual(rendered(setup!.props.children).children);
  }
});

test("passes more children than a call can take", async () => {
  const [list] = await expected(`<ul>${"{0}".repeat(70_000)}</ul>`);
  expect(Reflect.get(list!, "children")).toHaveLength(70_000);
});

test.each([
  ['import { Fragment as F } from "react";', "F", true],
  ['import * as P from "preact";', "P.Fragment", true],
  ['import { Fragment as F } from "./story";', "F", false],
])("knows whether %s makes <%s> a fragment", (imports, name, isFragment) => {
  const expectation = `<ExpectedOutput><${name} key="a"><dt id:ignore /></${name}></ExpectedOutput>`;
  const code = compiled(`${imports} <Fact><Setup />${expectation}</Fact>`);
  expect(code.includes('.element("dt"')).toBe(isFragment);
});
