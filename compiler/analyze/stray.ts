import type { Node } from "@babel/types";
import { problem } from "../errors.ts";
import { nameOf } from "../syntax/jsx.ts";
import type { Scan } from "./scan.ts";

/** Reports a child that its parent has no use for. */
export function reportStray(scan: Scan, child: Node, parent: string, fix: string): void {
  const blank = child.type === "JSXText" ? String(child.extra?.raw).search(/\S/) : 0;
  scan.strays.add(child);
  scan.problems.push(problem("stray-child", child.start! + blank, describe(child), parent, fix));
}

/** The fix for text that was meant as a comment, if that is what the child is. */
export function commentFix(child: Node): string | undefined {
  if (child.type !== "JSXText") return undefined;
  if (child.value.trim() === ";") return "Remove the `;`: only statements need one.";
  return /^\s*\/[/*]/.test(child.value) ? "Write a comment in JSX as {/* … */}." : undefined;
}

function describe(child: Node): string {
  if (child.type === "JSXText") return "Text";
  if (child.type === "JSXElement") return `<${nameOf(child)}>`;
  return child.type === "JSXFragment" ? "A fragment" : "This expression";
}
