import type { JSXAttribute, Node } from "@babel/types";
import type MagicString from "magic-string";
import type { Prop } from "../analyze/model.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import { rangeOf, type Range } from "../syntax/walk.ts";
import { join, quote, replace, rewrite, type Part } from "./rewrite.ts";

/** What stands between a node's braces, with its comments and parentheses. */
export function inBraces(node: Node): Range {
  return { start: node.start! + 1, end: node.end! - 1 };
}

/** Turns a prop into its value, between two texts. */
export function valueOf(code: MagicString, prop: JSXAttribute, before = "", after = ""): Part {
  const { value } = prop;
  if (!value || value.type === "StringLiteral") {
    const literal = value ? quote(String(literalOf(prop))) : "true";
    return replace(code, rangeOf(prop), before + literal + after);
  }
  const expression = value.type === "JSXExpressionContainer" ? inBraces(value) : rangeOf(value);
  return rewrite(code, rangeOf(prop), [before, expression, after]);
}

/** Turns a prop into an object's member. A `lazy` one is evaluated only when it is read. */
export function member(code: MagicString, prop: Prop, lazy = false): Part {
  if (prop.type === "JSXSpreadAttribute") return rewrite(code, rangeOf(prop), [inBraces(prop)]);
  const key = keyOf(nameOf(prop));
  return lazy && literalOf(prop) === undefined
    ? valueOf(code, prop, `get ${key}() { return (`, "); }")
    : valueOf(code, prop, `${key}: `);
}

/** An object of the members, and of a last one that comes in several parts. */
export function object(members: readonly Part[], last: readonly Part[] = []): Part[] {
  if (members.length + last.length === 0) return ["{}"];
  const comma = members.length > 0 && last.length > 0 ? ", " : "";
  return ["{ ", ...join(members), comma, ...last, " }"];
}

function keyOf(name: string): string {
  // As a plain key, it would set the object's prototype.
  if (name === "__proto__") return `[${quote(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}
