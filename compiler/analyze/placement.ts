import { isFunction, isReferenced, type Identifier, type Node } from "@babel/types";
import { problem } from "../errors.ts";
import { isFragment, isJsx, nameOf, type Jsx } from "../syntax/jsx.ts";
import { bindingOf } from "../syntax/scope.ts";
import { contains, findAbove, type Path } from "../syntax/walk.ts";
import type { Scan, TagUse } from "./scan.ts";
import { callOfCallback, isSuite } from "./vitest-calls.ts";

/** Their callbacks run after Vitest has collected the tests. */
const RUNS_LATE =
  /^(?:test|it|bench|(?:before|after|around)(?:All|Each)|set(?:Timeout|Interval|Immediate))$/;

/** Parents that keep a value for later, while a fact is declared at the place where it is written. */
const STORES = new Set<Node["type"]>([
  "VariableDeclarator",
  "AssignmentExpression",
  "AssignmentPattern",
  "ObjectProperty",
  "ClassProperty",
]);

export function checkStepPlace(scan: Scan, { tag, path }: TagUse): void {
  if (scan.tags.get(path.parent!.node)?.tag === "Fact" || isInStray(scan, path)) return;
  scan.problems.push(problem("misplaced-step", path.node, tag));
}

function isInStray(scan: Scan, path: Path): boolean {
  return scan.strays.has(path.node) || !!findAbove(path, ({ node }) => scan.strays.has(node));
}

/**
 * Checks that a fact or group is evaluated while Vitest collects tests, and adds the fragments
 * around it. `visited` holds the ancestors that an earlier fact has answered for.
 */
export function checkFactPlace(
  scan: Scan,
  { tag, path }: TagUse,
  fragments: Set<Jsx>,
  visited: Set<Node>,
): void {
  if (isInStray(scan, path)) return;
  const around: Jsx[] = [];
  let isValue = true;
  for (let at = path.parent; at; at = at.parent) {
    const { node } = at;
    if (scan.tags.get(node)?.tag === "Facts") break;
    const place = isValue && STORES.has(node.type) ? "stored as a value" : deadEnd(at);
    if (place) {
      scan.problems.push(problem("misplaced-fact", path.node, tag, place));
      return;
    }
    if (isJsx(node)) around.push(node);
    if (!isFunction(node)) continue;
    isValue = false;
    if (!visited.has(node)) checkCalled(scan, at);
    visited.add(node);
  }
  for (const fragment of around) fragments.add(fragment);
}

function deadEnd(path: Path): string | undefined {
  const { node } = path;
  if (node.type === "JSXOpeningElement") return "inside a prop";
  if (node.type === "JSXElement" && !isFragment(node)) return `inside <${nameOf(node)}>`;
  if (!isFunction(node)) return undefined;
  const parent = path.parent!.node.type;
  if (parent === "ExpressionStatement" || parent === "JSXExpressionContainer") {
    return "inside a function that is never called";
  }
  const call = callOfCallback(path);
  return call && RUNS_LATE.test(call.name) && !isSuite(call) ? `inside ${call.name}()` : undefined;
}

/** A function that holds facts has to be called. As a component, it would never be rendered. */
function checkCalled(scan: Scan, path: Path): void {
  const declaration = path.node.type === "FunctionDeclaration" ? path : path.parent!;
  const id = declaredName(declaration.node);
  if (!id) return;
  const uses = usesOf(scan, id).filter((use) => !contains(declaration.node, use.node));
  const element = uses.find(({ node }) => node.type === "JSXElement");
  const statement = declaration === path ? path : declaration.parent!;
  if (element) {
    if (isInStray(scan, element)) return;
    scan.problems.push(problem("fact-never-run", element.node, id.name, "used as a component"));
  } else if (uses.length === 0 && !statement.parent!.node.type.startsWith("Export")) {
    scan.problems.push(problem("fact-never-run", id, id.name, "never called"));
  }
}

/** By the identifiers of one name, since a file may declare thousands of helpers under it. */
const usesByName = new WeakMap<Path[], Map<Node | undefined, Path[]>>();

function usesOf(scan: Scan, id: Identifier): Path[] {
  const identifiers = scan.identifiers.get(id.name)!;
  let uses = usesByName.get(identifiers);
  if (!uses) {
    usesByName.set(identifiers, (uses = new Map()));
    for (const use of identifiers) {
      if (!isReferenced(use.node, use.parent!.node, use.parent!.parent?.node)) continue;
      const declared = bindingOf(use, id.name)?.id;
      if (!uses.get(declared)?.push(use)) uses.set(declared, [use]);
    }
  }
  return uses.get(id) ?? [];
}

function declaredName(node: Node): Identifier | undefined {
  if (node.type !== "FunctionDeclaration" && node.type !== "VariableDeclarator") return undefined;
  return node.id?.type === "Identifier" ? node.id : undefined;
}
