import { isFunction, type Node } from "@babel/types";
import { exportOf } from "../syntax/scope.ts";
import type { Path } from "../syntax/walk.ts";

/** A call such as `describe.each(rows)(…)`: the function it starts from, and what is chained on. */
interface VitestCall {
  name: string;
  modifiers: string[];
}

/** The call of a Vitest export or a global that `path` is the callback of. */
export function callOfCallback(path: Path): VitestCall | undefined {
  const call = path.parent?.node;
  if (!isFunction(path.node) || call?.type !== "CallExpression") return undefined;
  const modifiers: string[] = [];
  for (let node: Node = call.callee; ;) {
    const name = exportOf(path.parent!, node, "vitest", true);
    if (name) return { name, modifiers };
    if (node.type === "CallExpression") node = node.callee;
    else if (node.type === "TaggedTemplateExpression") node = node.tag;
    else if (node.type === "MemberExpression") {
      if (node.property.type === "Identifier") modifiers.push(node.property.name);
      node = node.object;
    } else return undefined;
  }
}

export function isSuite({ name, modifiers }: VitestCall): boolean {
  return name === "describe" || name === "suite" || modifiers.includes("describe");
}
