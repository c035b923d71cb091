import { parseExpression } from "@babel/parser";
import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { element, literal } from "../../../compiler/generate/code.ts";
import { layOut } from "../../../compiler/generate/write/layout.ts";
import { createScope } from "../../../compiler/generate/write/scope.ts";
import { literalOf, literalValue, textOf } from "../../../compiler/syntax/jsx.ts";

const STYLE = {
  printWidth: 80,
  tabWidth: 2,
  indent: "  ",
  quote: '"',
  jsxQuote: '"',
  semicolon: ";",
};
const scopeAt = (naming = {}) =>
  createScope("/app/src/ui/a.test.tsx", { aliases: new Map(), ...naming }, true);

test.each([
  `<A b={"c"} d={true}>{"Some words"}</A>`,
  `<A items={[{ id: 1, name: 'Tea' }, { id: 2, name: "Coffee" }]} render={(item) => item.name} />`,
  `<A user={{ name: "Ada Lovelace", email: "ada@example.com", address: { city: "London" } }}><B /><C /></A>`,
  `<A>{"${"many words ".repeat(12)}in all"}</A>`,
])("lays out %s as Prettier would", async (source) => {
  const text = `${layOut(source, STYLE)};\n`;
  expect(await format(text, { parser: "babel", objectWrap: "collapse" })).toBe(text);
});

test("text stays text, as a child and as a prop", () => {
  const piece = fc.constantFrom(..."a {}<>\"'`\\\n\u2028\u00a0", "&amp;", "*/", "//", "${x}");
  const text = fc.string({ unit: piece, minLength: 1 });
  const holds = (value, other) => {
    const source = scopeAt().jsx(
      element("p", [value, element("br"), other], [["title", literal(value)]]),
    );
    const { openingElement, children } = parseExpression(layOut(source, STYLE), {
      plugins: ["jsx"],
    });
    const read = children.map((child) =>
      child.type === "JSXText" ? textOf(child) : (literalValue(child.expression ?? child) ?? "|"),
    );
    expect([literalOf(openingElement.attributes[0]), read.join("")]).toEqual([
      value,
      `${value}|${other}`,
    ]);
  };
  fc.assert(fc.property(text, text, holds), { seed: 1, numRuns: 300 });
});

test("renames what would clash, and imports as the project does", () => {
  const scope = scopeAt({
    aliases: new Map([["/app/src/model.ts", "@/model"]]),
    needsExtensions: true,
  });
  const names = [
    { from: "/app/src/ui/Setup.tsx", exported: "Setup", name: "Setup" },
    { from: "/app/src/ui/Link.vue", exported: "default", name: "Link" },
    { from: "router", exported: "Link", name: "Link" },
    { from: "/app/src/model.ts", exported: "Role", name: "Role" },
  ];
  expect(names.map((name) => scope.code([name]))).toEqual([
    "SetupComponent",
    "Link",
    "LinkComponent",
    "Role",
  ]);
  expect(scope.header().split("\n")).toEqual([
    'import { Link as LinkComponent } from "router";',
    'import { Role } from "@/model";',
    'import Link from "./Link.vue";',
    'import { Setup as SetupComponent } from "./Setup.js";',
  ]);
});
