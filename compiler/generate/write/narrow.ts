import { parseExpression } from "@babel/parser";
import { traverseFast, type JSXElement } from "@babel/types";
import { jsxString } from "../../record/literals.ts";
import { indentAt, type Style } from "../../record/style.ts";
import { slotOf } from "../source/traits.ts";

/**
 * Cuts a recording down to the one element that has this `data-slot`. The facts of a part then
 * neither repeat the markup of its parents nor fail when that changes.
 */
export function narrowed(expected: string, slot: string, style: Style): string {
  const root = parseExpression(expected, { plugins: ["jsx", "typescript"] }) as JSXElement;
  const found: JSXElement[] = [];
  traverseFast(root, (node) => {
    if (node.type === "JSXElement" && slotOf(node) === slot) found.push(node);
  });
  const [part] = found;
  if (!part || found.length > 1 || !/^[a-z][\w-]*$/i.test(slot)) return expected;

  const [outer, inner] = [style.indent.repeat(2), style.indent.repeat(3)];
  const source = expected.slice(part.start!, part.end!);
  const markup = source.replaceAll(`\n${indentAt(expected, part.start!)}`, `\n${inner}`);
  const selector = jsxString(`[data-slot=${slot}]`, style.jsxQuote);
  return `<ExpectedOutput selector=${selector}>\n${inner}${markup}\n${outer}</ExpectedOutput>`;
}
