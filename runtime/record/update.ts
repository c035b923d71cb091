import { hasLocator } from "../locate/locate.ts";
import { compare } from "../markup/compare/compare.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { readExpected } from "../output/expected.ts";
import { FactError } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { ExpectedOutputProps } from "../output/props.ts";
import { describeOutput, findEdits } from "./changes.ts";
import { quietOutput } from "./quiet.ts";
import type { Change } from "../shared/recording.ts";

interface Mismatch {
  props: ExpectedOutputProps;
  expected: MarkupNode[];
  capture: () => MarkupNode[] | undefined;
  /** What the step fails with if it is not updated. */
  error: FactError;
}

/** The change that makes an expectation hold, after it has waited in vain. */
export async function changeFor(
  session: Session,
  { props, expected, capture, error }: Mismatch,
): Promise<Change> {
  const refuse = (reason: string): never => {
    throw new FactError(`${error.message}\n\nIt was not updated, because ${reason}`, error);
  };
  const options = { ...session.settings, separateRoots: hasLocator(props) };
  const actual = (props.firstRender && capture()) || (await quietOutput(session, capture));
  if (options.separateRoots && actual.length === 0) {
    refuse("its locator may be what is wrong. To expect that nothing matches, remove its content.");
  }
  if (compare(expected, actual, options).differences.length === 0) {
    refuse("it does hold, only later than it waits. Raise the plugin's `timeout`.");
  }

  if (props.html !== undefined) {
    const output = describeOutput(actual, options, expected);
    if (output) return { kind: "html", output };
  } else {
    const children = (props.children ?? []) as unknown[];
    const read = (each: unknown[]): Promise<MarkupNode[]> =>
      readExpected(session, { children: each });
    const edits = Array.isArray(children) && (await findEdits(children, actual, options, read));
    if (edits) return { kind: "edit", edits };
  }
  return refuse(
    "what is written there could not be kept. Change it by hand, or empty it and update again.",
  );
}
