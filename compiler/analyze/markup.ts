import type { JSXElement } from "@babel/types";
import {
  directiveProblem,
  parseFlag,
  patternProblem,
} from "../../runtime/shared/markup/directives.ts";
import { problem } from "../errors.ts";
import {
  isFragment,
  isHost,
  isJsx,
  literalOf,
  literalValue,
  nameOf,
  passedChildren,
  textOf,
  type Jsx,
} from "../syntax/jsx.ts";
import { pathTo, walk, type Path } from "../syntax/walk.ts";
import { isAttribute } from "./props.ts";
import type { Scan } from "./scan.ts";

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
    const name = nameOf(attribute);
    const isPattern = /^diff:regex$/i.test(name) && written !== undefined && parseFlag(written);
    const message = isPattern ? textPatternProblem(node) : directiveProblem(name, written);
    if (message) scan.problems.push(problem("invalid-directive", attribute, message));
  }
}

/** What is wrong with the text of a `diff:regex` element, if all of that text is literal. */
function textPatternProblem(node: JSXElement): string | undefined {
  const texts = passedChildren(node).map((child) => {
    if (child.type === "JSXText") return textOf(child);
    return child.type === "JSXExpressionContainer" ? literalValue(child.expression) : undefined;
  });
  const found = texts.every((text) => typeof text === "string") && patternProblem(texts.join(""));
  return found ? `The text under diff:regex is ${found}` : undefined;
}
