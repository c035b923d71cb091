import { parseExpression } from "@babel/parser";
import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { element, literal } from "../../../compiler/generate/code.ts";
import { createScope } from "../../../compiler/generate/write/scope.ts";
import { literalOf, literalValue, textOf } from "../../../compiler/syntax/jsx.ts";

const scopeAt = (naming = {}) =>
  createScope("/app/src/ui/a.test.tsx", { aliases: new Map(), ...naming }, true);

test("a text and a plain value need no braces", () => {
  const props = [
    ["b", literal("c")],
    ["d", literal(true)],
    ["e", literal(1)],
  ];
  expect(scopeAt().jsx(element("A", ["Some words"], props))).toBe(
    `<A b="c" d e={1}>Some words</A>`,
  );
});

test("text stays text, as a child and as a prop", async () => {
  const piece = fc.constantFrom(..."a {}<>\"'`\\\n\u2028\u00a0", "&amp;", "*/", "//", "${x}");
  const text = fc.string({ unit: piece, minLength: 1 });
  const holds = async (value, other) => {
    const source = scopeAt().jsx(
      element("p", [value, literal(other), element("br"), other], [["title", literal(value)]]),
    );
    const { openingElement, children } = parseExpression(
      (await format(source, { parser: "babel" })).slice(0, -2),
      {
        plugins: ["jsx"],
      },
    );
    const read = children.map((child) =>
      child.type === "JSXText" ? textOf(child) : (literalValue(child.expression ?? child) ?? "|"),
    );
    expect([literalOf(openingElement.attributes[0]), read.join("")]).toEqual([
      value,
      `${value}${other}|${other}`,
    ]);
  };
  await fc.assert(fc.asyncProperty(text, text, holds), { seed: 1, numRuns: 300 });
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
