import { parseExpression } from "@babel/parser";
import { traverseFast, type JSXElement } from "@babel/types";
import { slotOf } from "../source/traits.ts";

/**
 * Cuts a recording down to the one element that has this `data-slot`. The facts of a part then
 * neither repeat the markup of its parents nor fail when that changes.
 */
export function narrowed(expected: string, slot: string): string {
  const root = parseExpression(expected, { plugins: ["jsx", "typescript"] }) as JSXElement;
  const found: JSXElement[] = [];
  traverseFast(root, (node) => {
    if (node.type === "JSXElement" && slotOf(node) === slot) found.push(node);
  });
  const [part] = found;
  if (!part || found.length > 1 || !/^[a-z][\w-]*$/i.test(slot)) return expected;

  return `<ExpectedOutput selector="[data-slot=${slot}]">${expected.slice(part.start!, part.end!)}</ExpectedOutput>`;
}
