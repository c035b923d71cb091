import { expect, test } from "vitest";
import { hintFor } from "../../vite-plugin/warm/hint.ts";

const files = (count, collectDuration, duration, setupDuration = 0) =>
  Array(count).fill({ setupDuration, collectDuration, duration });

test("gives the share of the time that went on imports, set-up files included", () => {
  expect(hintFor(files(10, 500, 250, 250))).toContain("10 fact files spent 75% of their time");
});

test.each([
  ["a few files", files(3, 9000, 100)],
  ["a quick run", files(10, 200, 10)],
  ["a run whose tests took longer", files(10, 1000, 1100)],
  ["no fact files", []],
])("says nothing after %s", (_, run) => {
  expect(hintFor(run)).toBeUndefined();
});
