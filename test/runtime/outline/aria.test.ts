import { roles } from "aria-query";
import { expect, test } from "vitest";
import {
  NAMED_BY_CONTENT,
  ROLES,
  SUPPORTED,
  SYNONYMS,
} from "../../../runtime/accessibility/aria.ts";

const concrete = roles
  .entries()
  .filter(
    ([name, { abstract }]) => !abstract && !/^(?:doc|graphics)-/.test(name) && !SYNONYMS.has(name),
  );
const where = (holds) => new Set(concrete.filter(([, role]) => holds(role)).map(([name]) => name));

test("the roles are those of aria-query", () => {
  expect(ROLES).toEqual(where(() => true));
});

test("so are the roles that take a name from their content", () => {
  const expected = where(({ nameFrom }) => nameFrom?.includes("contents"));
  // No browser names these two so, and ARIA 1.3 leaves them out.
  for (const role of ["mark", "rowgroup"]) expected.delete(role);
  expect(NAMED_BY_CONTENT).toEqual(expected);
});

test.each(Object.entries(SUPPORTED))("and those that support %s", (state, supported) => {
  expect(supported).toEqual(where(({ props }) => `aria-${state.toLowerCase()}` in props));
});
