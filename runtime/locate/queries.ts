import { searchDeep } from "../dom/tree.ts";
import { testingLibrary } from "../libraries/testing-library.ts";
import { patch } from "../patch.ts";
import { KINDS } from "../shared/tags/locator-kinds.ts";
import type { Locator } from "./locator.ts";

export { findByRole, namesByRole } from "./roles.ts";

const { getConfig, queries } = testingLibrary;

/** Finds the matches of a locator whose kind is one of Testing Library's queries. */
export function findByQuery(locator: Locator, testIdAttribute: () => string): Element[] {
  return Object.entries(KINDS).flatMap(([kind, row]) => {
    const wanted = Reflect.get(locator, kind) as string | RegExp | undefined;
    if (wanted === undefined || !("query" in row)) return [];
    const find = (): Element[] =>
      searchDeep((root) => queries[row.query](root as HTMLElement, wanted));
    return kind === "testId" ? withTestId(testIdAttribute(), find) : find();
  });
}

/** Runs a query with the attribute that test ids are read from. */
export function withTestId<T>(attribute: string, query: () => T): T {
  const restore = patch(getConfig(), "testIdAttribute", attribute);
  try {
    return query();
  } finally {
    restore();
  }
}
