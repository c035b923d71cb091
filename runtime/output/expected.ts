import { fromJsx } from "../markup/read/from-jsx.ts";
import { withRefs } from "../markup/normalize/generated-ids.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { misuse } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { ExpectedOutputProps } from "./props.ts";
import { renderAside } from "./render-aside.ts";

/** Finds the names that are made up for a component's ids. They are not in the source. */
export const MADE_UP_REF = /component\d+-/;

/** The tree that an `<ExpectedOutput>` describes, with its components rendered. */
export async function readExpected(
  session: Session,
  props: ExpectedOutputProps,
): Promise<MarkupNode[]> {
  if ("html" in props && props.children === undefined) {
    // Were an undefined string read as "nothing", an empty page would pass.
    if (typeof props.html !== "string") {
      throw misuse(`\`html\` must be a string, but is ${String(props.html)}.`);
    }
    const { fromExpectedHtml } = await import("../markup/read/from-html.ts");
    return fromExpectedHtml(props.html);
  }

  const portals: MarkupNode[] = [];
  let pieces = 0;
  const tree = await fromJsx(props.children, async (value, parent) => {
    const content = typeof value === "function" ? (value as () => unknown) : () => value;
    const rendered = await renderAside(session, content, parent, props.outline);
    // In one go, since an id in the main tree may point into a portal.
    const nodes = withRefs(
      [...rendered.main, ...rendered.portals],
      session.settings.generatedIds,
      `component${++pieces}-`,
    );
    portals.push(...nodes.splice(rendered.main.length));
    return nodes;
  });
  return [...tree, ...portals];
}
