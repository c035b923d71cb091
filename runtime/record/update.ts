import { hasLocator } from "../locate/locate.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import { readExpected } from "../output/expected.ts";
import { FactError } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { updateHtml, updateJsx } from "./changes.ts";
import { quietOutput } from "./quiet.ts";
import { remarksOn, remarksOnNew } from "./remarks.ts";
import type { OutputCheck, Result } from "./target.ts";

/**
 * The change that makes an expectation hold, after it has waited in vain.
 * @param error What the step fails with if it is not updated.
 * @param earlyOutput Gives an output to write in place of the one that is there now.
 */
export async function update(
  session: Session,
  { props, expected, capture }: OutputCheck,
  error: Error,
  earlyOutput: () => MarkupNode[] | undefined,
): Promise<Result> {
  const refuse = (reason: string): never => {
    throw new FactError(
      `${error.message}\n\nIt was not updated, because ${reason}`,
      error as FactError,
    );
  };
  const { outline, html, children = [] } = props;
  const options = { ...session.settings, outline, separateRoots: hasLocator(props) };
  const final = (props.firstRender && capture()) || (await quietOutput(session, capture));
  if (compareOutput(expected, final, options).isMatch) {
    refuse("it does hold, only later than it waits. Raise the plugin's `timeout`.");
  }
  const actual = earlyOutput() ?? final;
  if (options.separateRoots && actual.length === 0) {
    refuse("its locator may be what is wrong. To expect that nothing matches, remove its content.");
  }

  const read = (each: unknown[]): Promise<MarkupNode[]> =>
    readExpected(session, { children: each, outline });
  const updated =
    html === undefined
      ? Array.isArray(children) && (await updateJsx(children, actual, options, read))
      : updateHtml(expected, actual, options);
  if (!updated) {
    return refuse(
      "what is written there could not be kept. Change it by hand, or empty it and update again.",
    );
  }
  const { change, warnings } = updated;
  const remarks =
    expected.length === 0 ? await remarksOnNew(session, change, props) : remarksOn(change);
  return { change, remarks: { ...remarks, warnings: [...warnings, ...remarks.warnings] } };
}
