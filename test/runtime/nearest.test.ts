import { expect, test } from "vitest";
import { nearest } from "../../runtime/shared/nearest.ts";

test.each([
  ["TimeOut", "timeout"],
  ["nmae", "name"],
  ["colour", undefined],
  ["x", undefined],
])("the nearest name to %s is %s", (name, meant) => {
  expect(nearest(name, ["name", "timeout", "to"])).toBe(meant);
});
