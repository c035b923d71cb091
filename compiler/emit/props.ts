import type { JSXAttribute, Node } from "@babel/types";
import type MagicString from "magic-string";
import type { Prop } from "../analyze/model.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import { rangeOf, type Range } from "../syntax/walk.ts";
import { join, quote, rewrite, type Part } from "./rewrite.ts";

/** What stands between a node's braces, with its comments and parentheses. */
export function inBraces(node: Node): Range {
  return { start: node.start! + 1, end: node.end! - 1 };
}

export function valueOf(prop: JSXAttribute): Part {
  const { value } = prop;
  if (!value) return "true";
  if (value.type === "StringLiteral") return quote(String(literalOf(prop)));
  return value.type === "JSXExpressionContainer" ? inBraces(value) : rangeOf(value);
}

/** Turns a prop into an object's member. A `lazy` one is evaluated only when it is read. */
export function member(code: MagicString, prop: Prop, lazy = false): Part[] {
  if (prop.type === "JSXSpreadAttribute") return [rewrite(code, rangeOf(prop), [inBraces(prop)])];
  const key = keyOf(nameOf(prop));
  const parts =
    lazy && literalOf(prop) === undefined
      ? [`get ${key}() { return (`, valueOf(prop), "); }"]
      : [`${key}: `, valueOf(prop)];
  return [rewrite(code, rangeOf(prop), parts)];
}

export function object(members: readonly Part[][]): Part[] {
  return members.length > 0 ? ["{ ", ...join(members), " }"] : ["{}"];
}

function keyOf(name: string): string {
  // As a plain key, it would set the object's prototype.
  if (name === "__proto__") return `[${quote(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}
