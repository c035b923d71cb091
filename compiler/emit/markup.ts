import type MagicString from "magic-string";
import { propsOf } from "../analyze/props.ts";
import {
  isComment,
  isFragment,
  isHost,
  isJsx,
  nameOf,
  soleFragment,
  textOf,
  type Jsx,
  type JsxChild,
} from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import type { Output } from "./names.ts";
import { inBraces, member, object } from "./props.ts";
import { join, quote, replace, rewrite, type Part } from "./rewrite.ts";

/** V8 refuses a call with more than 65,535, so longer lists of children go in an array. */
const MAX_ARGUMENTS = 10_000;

/** Compiles one node of expected markup. The JSX inside it gets its own turn. */
export function emitMarkup({ code, names, recordable }: Output, node: Jsx): void {
  const { start, end } = rangeOf(node);
  if (node.type === "JSXFragment" || isFragment(node)) {
    rewrite(code, { start, end }, ["[", ...join(childValues(code, node)), "]"]);
  } else if (isHost(node)) {
    const props = propsOf(node).map((prop) => member(code, prop));
    if (recordable) props.push(`__at: ${start}`);
    const children = childValues(code, node);
    const call = [
      `${names.runner}.element(${quote(nameOf(node))}, `,
      ...(props.length > 0 ? object(props) : ["null"]),
    ];
    rewrite(
      code,
      { start, end },
      children.length > MAX_ARGUMENTS
        ? ["Object.assign(", ...call, "), { children: [", ...join(children), "] })"]
        : [...call, children.length > 0 ? ", " : "", ...join(children), ")"],
    );
  } else {
    rewrite(code, { start, end }, ["(() => <", { start: start + 1, end: end - 1 }, ">)"]);
  }
}

/** An element's children as expressions. */
export function childValues(code: MagicString, node: Jsx): Part[] {
  const fragment = soleFragment(node);
  if (fragment) code.prependRight(fragment.start!, "...");
  return node.children
    .map((child) => childValue(code, child))
    .filter((value) => value !== undefined);
}

function childValue(code: MagicString, child: JsxChild): Part | undefined {
  if (isJsx(child)) return rangeOf(child);
  if (child.type !== "JSXText") return isComment(child) ? undefined : inBraces(child);
  const text = textOf(child);
  if (!text) return undefined;
  // It takes the place of its first letter, so that the line breaks around it stay outside.
  const start = child.start! + Math.max(0, String(child.extra?.raw).search(/\S/));
  return replace(code, { start, end: start + 1 }, quote(text));
}
