import traverseModule from "@babel/traverse";
import { expect, test } from "vitest";
import { parse } from "../../compiler/syntax/parse.ts";
import { bindingOf } from "../../compiler/syntax/scope.ts";
import { pathTo, walk } from "../../compiler/syntax/walk.ts";

const traverse = traverseModule.default ?? traverseModule;

/** Each `at` is a place where the binding of `x` is looked up. */
const SOURCES = [
  "at; { let x; at; } at;",
  "at; { { var x; } } at;",
  "at; function f() { at; if (a) { for (;;) var x; } }",
  "try { at; } catch ({ a: [x] }) { at; } finally { at; }",
  "try {} catch { var x; } at;",
  "switch (a) { case 1: at; default: const x = 1; } at;",
  "const x = 1; switch (at) { case 1: let x; }",
  "for (let x = at; at; at) at; at;",
  "for (const { x } of a) at; at;",
  "for (x in a) at;",
  "a: do var x; while (at);",
  "(function x() { at; }); at;",
  "(function x(x) { at; });",
  "(class x { m() { at; } }); at;",
  "{ function x() {} at; } at;",
  "((a, { b: x = 1 }, ...c) => at); at;",
  "(({ x: a }) => at); (([, ...x]) => at);",
  "const x = 1; function f(a = at) { var x; at; }",
  "const x = 1; ({ [at](x) { at; }, set s(x) { at; } });",
  "class A { static { var x; at; } #m(x) { at; } p = at; } at;",
  "import x from 'a'; at;",
  "import * as x from 'a'; at;",
  "import { x as a, b as x } from 'a'; at;",
  "export const [x] = a; at;",
  "export default function x() {} at;",
  "export { x } from 'a'; at;",
  "x = 1; x++; at;",
  "type x = 1; at;",
  "interface x {} at;",
  "namespace N { const x = 1; at; } at;",
  "<a b={(x) => at}>{at}</a>;",
];

function lookUp(source: string): unknown[] {
  const found: unknown[] = [];
  walk(pathTo(parse(source, "a.tsx").ast!.program), (path) => {
    if (path.node.type === "Identifier" && path.node.name === "at") {
      found.push(bindingOf(path, "x")?.id.start);
    }
  });
  return found;
}

test.each(SOURCES)("finds what @babel/traverse finds in %s", (source) => {
  const expected: unknown[] = [];
  traverse(parse(source, "a.tsx").ast!, {
    Identifier({ node, scope }) {
      if (node.name === "at") expected.push(scope.getBinding("x")?.identifier.start);
    },
  });
  expect(expected).not.toEqual([]);
  expect(lookUp(source)).toEqual(expected);
});

test.each([
  "import type { x } from 'a'; at;",
  "import { type x } from 'a'; at;",
  "declare const x: 1; at;",
])("finds no value in %s, which leaves none when it runs", (source) =>
  expect(lookUp(source)).toEqual([undefined]),
);

test("finds a parameter property, which @babel/traverse misses", () => {
  const source = "class A { constructor(private x) { at; } }";
  expect(lookUp(source)).toEqual([source.indexOf("x")]);
});
