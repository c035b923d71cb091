import { expect, test } from "vitest";
import { compare } from "../../../runtime/markup/compare/compare.ts";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import { withRefs } from "../../../runtime/markup/normalize/generated-ids.ts";
import { printMarkup } from "../../../runtime/markup/report/print.ts";

const page = (id: string, link = id): string =>
  `<a id="x-${id}-a" name="${id}" href="#x-${link}-a" aria-owns="hint ${id}" style="fill: url(#${id})"></a>`;

test.each([
  [":r0:", ":r1f:"],
  ["«r0»", "«r9»"],
  ["_r_0_", "_r_a_"],
  ["P0-0", "P0-12"],
  ["cl-0", "cl-3"],
  ["v-0", "v-1"],
  ["mantine-hsarqfqys", "mantine-46y5ei0bv"],
  ["uid7", "uid8"],
])("%s matches %s, as long as the links hold", (first, second) => {
  const expected = withRefs(fromActualHtml(page(first)), [/uid\d/g], "id");
  const differences = (html: string): unknown[] =>
    compare(expected, fromActualHtml(html)).differences;
  expect(differences(page(second))).toEqual([]);
  expect(differences(page(second, first))).toMatchObject([{ kind: "ref", path: "a[href]" }]);
  expect(differences(page(second).replace("hint", "other"))).toHaveLength(1);
});

test("a project's pattern also applies to data attributes", () => {
  const nodes = withRefs(fromActualHtml('<p data-a="uid7" data-b="v-0"></p>'), [/^uid/], "id");
  expect(printMarkup(nodes, 1)).toBe('<p data-a:ref="id1" data-b="v-0"></p>');
});

test("only ids are replaced", () => {
  const html = '<p id="nav-0" class="v-0" title=":r0:"></p>';
  expect(printMarkup(withRefs(fromActualHtml(html), [], "id"), 1)).toBe(
    '<p id="nav-0" class="v-0" title:ref="id1"></p>',
  );
});
