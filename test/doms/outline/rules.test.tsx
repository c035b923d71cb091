import { describe, expect, test } from "vitest";
import { render } from "vitest-facts";
import { diffMarkup } from "vitest-facts/diff";
import { onPage, outlineOf } from "../../support/outline.ts";
import { PAIRS } from "./pairs.ts";

const holds = (expected, actual) => diffMarkup(expected, actual, { outline: true }).length === 0;

describe.each(Object.entries(PAIRS))("%s", (_, rows) => {
  test.each(rows)("%s", async (expected, same, different) => {
    await render(() => null);
    for (const html of [...same, ...different]) {
      const verdict = same.includes(html);
      onPage(html, ({ childNodes }) => {
        const recorded = outlineOf(childNodes);
        const about = `${html}, recorded as ${recorded}`;
        expect.soft(holds(expected, childNodes), about).toBe(verdict);
        expect.soft(holds(recorded, childNodes), `the recording of ${about}`).toBe(true);
      });
      // A string has no style sheets, and no popover in it is closed.
      if (!/<style|popover/.test(html))
        expect.soft(holds(expected, html), `${html} as a string`).toBe(verdict);
    }
  });
});
