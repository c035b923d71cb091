import { isFunction, type Node } from "@babel/types";
import { isFragment, isJsx, solidChildren, type Jsx } from "../syntax/jsx.ts";
import { pathTo, walk } from "../syntax/walk.ts";
import type { Group } from "./model.ts";
import { isAttribute, readProps } from "./props.ts";
import type { Scan, TagUse } from "./scan.ts";
import { commentFix, reportStray } from "./stray.ts";

const FIX =
  "Only <Fact>, <Facts> and expressions that declare them, such as {rows.map(…)}, fit here.";

const STORED_FIX =
  "A fact is declared where it is written. Write it here, or return it from a function and call that.";

export function readGroup(scan: Scan, use: TagUse, fragments: Set<Jsx>): Group {
  checkMembers(scan, use.path.node, fragments);
  return { node: use.path.node, path: use.path, props: readProps(scan, use).filter(isAttribute) };
}

/** Checks the children of a group or of a fragment of facts, and adds the fragments among them. */
export function checkMembers(scan: Scan, parent: Jsx, fragments: Set<Jsx>): void {
  const label = isFragment(parent) ? "a fragment of facts" : "<Facts>";
  const pending: Node[] = solidChildren(parent);
  for (let node = pending.pop(); node; node = pending.pop()) {
    // A tag's own placement is checked with that tag.
    if (scan.tags.has(node)) continue;
    if (isJsx(node) && isFragment(node)) {
      fragments.add(node);
      continue;
    }
    const results = resultsOf(node);
    if (results) for (const result of results) pending.push(result);
    else reportStray(scan, node, label, commentFix(node) ?? (isStored(node) ? STORED_FIX : FIX));
  }
}

/** The expressions that a node may evaluate to, or nothing if it cannot declare a fact. */
function resultsOf(node: Node): Node[] | undefined {
  switch (node.type) {
    case "JSXExpressionContainer":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return [node.expression];
    case "SpreadElement":
    case "AwaitExpression":
      return [node.argument];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.right];
    case "ArrayExpression":
      return node.elements.filter((element) => element !== null);
    case "CallExpression":
    case "OptionalCallExpression":
      // Any call may declare facts. Markup that a mapping callback returns is thrown away, though.
      return isMapping(node.callee) ? node.arguments.flatMap(returnedJsx) : [];
    case "NullLiteral":
    case "BooleanLiteral":
      return [];
    case "Identifier":
      return node.name === "undefined" ? [] : undefined;
    default:
      return undefined;
  }
}

function isStored(node: Node): boolean {
  return node.type === "Identifier" || node.type === "MemberExpression";
}

function isMapping(callee: Node): boolean {
  const method = "property" in callee && callee.property.type === "Identifier" && callee.property;
  return method && ["map", "flatMap", "from"].includes(method.name);
}

function returnedJsx(callback: Node): Node[] {
  if (!isFunction(callback)) return [];
  const returned: Node[] = [callback.body];
  walk(pathTo(callback.body), ({ node }) => {
    if (node.type === "ReturnStatement" && node.argument) returned.push(node.argument);
    return !isFunction(node) && !isJsx(node);
  });
  return returned.filter(isJsx);
}
