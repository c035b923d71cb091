import { parseExpression } from "@babel/parser";
import type { JSXAttribute, JSXElement, JSXFragment, JSXText, Node } from "@babel/types";
import { bindingOf } from "./scope.ts";
import type { Path } from "./walk.ts";

export type Jsx = JSXElement | JSXFragment;
export type JsxChild = JSXElement["children"][number];

/** With the blanks around it. The lookbehind keeps a long run of spaces from being tried twice. */
export const LINE_BREAK = /(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/;

export function isJsx(node: Node): node is Jsx {
  return node.type === "JSXElement" || node.type === "JSXFragment";
}

/** The name of an element or attribute, as written. */
export function nameOf(node: JSXElement | JSXAttribute): string {
  let name = node.type === "JSXElement" ? node.openingElement.name : node.name;
  if (name.type === "JSXNamespacedName") return `${name.namespace.name}:${name.name.name}`;
  let members = "";
  for (; name.type === "JSXMemberExpression"; name = name.object) {
    members = `.${name.property.name}${members}`;
  }
  return name.name + members;
}

/** Whether the element stands for a DOM element, and not for a component. */
export function isHost({ openingElement: { name } }: JSXElement): boolean {
  if (name.type === "JSXIdentifier") return /^[a-z]|-/.test(name.name);
  return name.type === "JSXNamespacedName";
}

/** `<>`, and the `<Fragment>` that a `key` calls for. */
export function isFragment(node: Jsx): boolean {
  if (node.type === "JSXFragment" || node.extra?.isFragment) return true;
  return /^(?:React\.)?Fragment$/.test(nameOf(node));
}

/** Marks an element whose name is another one for a framework's `Fragment`, for `isFragment`. */
export function markIfFragment(path: Path<JSXElement>): void {
  const [local = "", member] = nameOf(path.node).split(".");
  const imported = bindingOf(path, local)?.imported;
  if (!imported || !/^(?:react|preact|vue)(?:\/|$)/.test(imported.from)) return;
  if ((member ?? imported.name) === "Fragment")
    path.node.extra = { ...path.node.extra, isFragment: true };
}

export function isComment(child: JsxChild): boolean {
  return child.type === "JSXExpressionContainer" && child.expression.type === "JSXEmptyExpression";
}

/** The children apart from comments and blank text, the `{" "}` of a formatter included. */
export function solidChildren(node: Jsx): JsxChild[] {
  return node.children.filter((child) => {
    const inner = child.type === "JSXExpressionContainer" ? child.expression : child;
    const isText = inner.type === "JSXText" || inner.type === "StringLiteral";
    return isText ? inner.value.trim() !== "" : !isComment(child);
  });
}

/** The children that JSX would pass on. */
export function passedChildren(node: Jsx): JsxChild[] {
  return node.children.filter((child) =>
    child.type === "JSXText" ? textOf(child) !== "" : !isComment(child),
  );
}

/** A fragment that is an element's only child. Its children count as the element's own. */
export function soleFragment(node: Jsx): Jsx | undefined {
  const fragment = node.children.find((child) => isJsx(child) && isFragment(child)) as
    Jsx | undefined;
  const size = fragment?.children.length ?? 0;
  // They are spread into a call, which takes only so many.
  return size > 0 && size <= 10_000 && passedChildren(node).length === 1 ? fragment : undefined;
}

/** What JSX makes of a text. Lines are trimmed before entities are read, so `&#32;` survives. */
export function textOf(node: JSXText): string {
  const raw = String(node.extra?.raw);
  if (/^[ \t]*[\r\n][ \t\r\n]*$/.test(raw)) return "";
  const text = raw.split(LINE_BREAK).filter(Boolean).join(" ");
  if (!text.includes("&")) return text;
  // The parser knows exactly which entities JSX has, which are fewer than HTML's.
  const fragment = parseExpression(`<>${text}</>`, { plugins: ["jsx"] }) as JSXFragment;
  return (fragment.children[0] as JSXText).value;
}

type Literal = string | number | boolean;

/** An attribute's value, where it is known without running the file. */
export function literalOf({ value }: JSXAttribute): Literal | undefined {
  if (!value) return true;
  if (value.type === "StringLiteral") return value.value.replaceAll("\r\n", "\n");
  return value.type === "JSXExpressionContainer" ? literalValue(value.expression) : undefined;
}

export function literalValue(node: Node): Literal | undefined {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
    default:
      return undefined;
  }
}
