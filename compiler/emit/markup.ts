import type MagicString from "magic-string";
import { propsOf } from "../analyze/props.ts";
import { isComment, isFragment, isHost, isJsx, nameOf, textOf, type Jsx } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import type { Output } from "./names.ts";
import { inBraces, member, object } from "./props.ts";
import { join, quote, rewrite, type Part } from "./rewrite.ts";

/** Compiles one node of expected markup. The JSX inside it gets its own turn. */
export function emitMarkup({ code, names }: Output, node: Jsx): void {
  const { start, end } = rangeOf(node);
  if (node.type === "JSXFragment" || isFragment(node)) {
    rewrite(code, { start, end }, ["[", ...join(childValues(code, node)), "]"]);
  } else if (isHost(node)) {
    const props = propsOf(node).map((prop) => member(code, prop));
    const values = [props.length > 0 ? object(props) : ["null"], ...childValues(code, node)];
    const call = `${names.runner}.element(${quote(nameOf(node))}, `;
    rewrite(code, { start, end }, [call, ...join(values), ")"]);
  } else {
    rewrite(code, { start, end }, ["(() => <", { start: start + 1, end: end - 1 }, ">)"]);
  }
}

/** An element's children as expressions. */
export function childValues(code: MagicString, node: Jsx): Part[][] {
  return node.children.flatMap((child): Part[][] => {
    if (isJsx(child)) return [[rangeOf(child)]];
    if (child.type !== "JSXText") return isComment(child) ? [] : [[inBraces(child)]];
    const text = textOf(child);
    if (!text) return [];
    // It takes the place of its first letter, so that the line breaks around it stay outside.
    const start = child.start! + Math.max(0, String(child.extra?.raw).search(/\S/));
    return [[rewrite(code, { start, end: start + 1 }, [quote(text)])]];
  });
}
