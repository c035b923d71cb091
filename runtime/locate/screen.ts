import type { Screen, waitForOptions as WaitOptions } from "@testing-library/dom";
import { testingLibrary } from "../libraries/testing-library.ts";
import type { Session } from "../session/session.ts";
import { assertOpen } from "../session/settle.ts";
import { retry } from "../session/wait.ts";
import { withTestId } from "./queries.ts";
import { testIdAttributeOf } from "./test-id.ts";

const { prettyDOM, queries, within } = testingLibrary;

export type PageQueries = Omit<Screen, "logTestingPlaygroundURL">;

type BoundQuery = (matcher: unknown, options?: unknown, wait?: WaitOptions) => unknown;

/** Testing Library's `screen`. Its `findBy` queries wait as steps do, under fake timers too. */
export function createScreen(session: Session): PageQueries {
  const bound = within(document.body) as unknown as Record<string, BoundQuery>;
  const call = (name: string, matcher: unknown, options: unknown): unknown => {
    assertOpen(session);
    const query = (): unknown => bound[name]?.(matcher, options);
    return name.endsWith("TestId")
      ? withTestId(testIdAttributeOf(session.settings), query)
      : query();
  };
  const queryNamed = (name: string): BoundQuery =>
    name.startsWith("find")
      ? (matcher, options, wait) =>
          retry(session, () => call(name.replace("find", "get"), matcher, options), wait?.timeout)
      : (matcher, options) => call(name, matcher, options);

  const debug: PageQueries["debug"] = (shown = document.body, maxLength, options) => {
    for (const element of Array.isArray(shown) ? shown : [shown]) {
      console.log(prettyDOM(element, maxLength, options));
    }
  };
  const entries = Object.keys(queries).map((name) => [name, queryNamed(name)]);
  return { ...Object.fromEntries(entries), debug } as PageQueries;
}
