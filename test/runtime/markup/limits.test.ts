import { defaultTreeAdapter } from "parse5";
import { expect, test } from "vitest";
import { patch } from "../../../runtime/patch.ts";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";

test("the parser stops at the limit on nodes, and counts text too", () => {
  const { createElement } = defaultTreeAdapter;
  let elements = 0;
  const undo = patch(
    defaultTreeAdapter,
    "createElement",
    (...args) => (elements++, createElement(...args)),
  );
  try {
    expect(() => fromActualHtml("<br>a".repeat(2_000_000))).toThrow(/more than 1,000,000 nodes/);
  } finally {
    undo();
  }
  expect(elements).toBeCloseTo(500_000, -1);
});
