import type { JSXElement } from "@babel/types";
import { directiveProblem } from "../../runtime/markup/directives.ts";
import { problem } from "../errors.ts";
import {
  isComment,
  isFragment,
  isHost,
  isJsx,
  literalOf,
  nameOf,
  textOf,
  type Jsx,
  type JsxChild,
} from "../syntax/jsx.ts";
import { pathTo, walk, type Path } from "../syntax/walk.ts";
import { isAttribute } from "./props.ts";
import type { Scan } from "./scan.ts";

/** The children that JSX would pass on. */
export function markupChildren(node: Jsx): JsxChild[] {
  return node.children.filter((child) =>
    child.type === "JSXText" ? textOf(child) !== "" : !isComment(child),
  );
}

/** The JSX to compile among the children of expected output, with its directives checked. */
export function readMarkup(scan: Scan, output: Path<JSXElement>): Jsx[] {
  const markup: Jsx[] = [];
  const visit = ({ node, parent }: Path): boolean => {
    if (node.type === "JSXAttribute") return nameOf(node) !== "key";
    if (node.type === "JSXOpeningElement") return !isFragment(parent!.node as JSXElement);
    if (!isJsx(node)) return true;
    markup.push(node);
    if (node.type === "JSXFragment" || isFragment(node)) return true;
    if (isHost(node)) checkDirectives(scan, node);
    return isHost(node);
  };
  for (const child of output.node.children) walk(pathTo(child, output), visit);
  return markup;
}

function checkDirectives(scan: Scan, node: JSXElement): void {
  for (const attribute of node.openingElement.attributes.filter(isAttribute)) {
    if (attribute.name.type !== "JSXNamespacedName") continue;
    const value = literalOf(attribute);
    const written = typeof value === "number" ? String(value) : value;
    const message = directiveProblem(nameOf(attribute), written);
    if (message) scan.problems.push(problem("invalid-directive", attribute, message));
  }
}
