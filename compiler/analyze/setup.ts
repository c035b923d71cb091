import {
  getBindingIdentifiers,
  isFunction,
  isReferenced,
  type JSXElement,
  type Node,
} from "@babel/types";
import { parseDirective } from "../../runtime/shared/markup/directives.ts";
import { problem } from "../errors.ts";
import { nameOf } from "../syntax/jsx.ts";
import { bindingOf, type Binding } from "../syntax/scope.ts";
import { contains, findAbove, pathTo, walk, type Path } from "../syntax/walk.ts";
import type { Scan } from "./scan.ts";

/** Finds what would quietly have no effect in a Setup: directives, and assigning what it renders. */
export function checkSetup(scan: Scan, setup: Path<JSXElement>): void {
  const assigned = new Map<Binding, Node>();
  const identifiers: [string, Path][] = [];
  const visit = (path: Path): void => {
    const { node } = path;
    if (node.type === "Identifier") identifiers.push([node.name, path]);
    if (node.type === "JSXAttribute" && node.name.type === "JSXNamespacedName") {
      const name = nameOf(node);
      if (isDirective(name)) scan.problems.push(problem("directive-in-setup", node, name));
    }
    if (!isAssignment(node)) return;
    for (const name of Object.keys(getBindingIdentifiers(node))) {
      const binding = bindingOf(path, name);
      if (binding?.variable && !contains(setup.node, binding.id)) assigned.set(binding, node);
    }
  };
  for (const child of setup.node.children) walk(pathTo(child, setup), visit);
  if (assigned.size === 0) return;

  for (const [name, path] of identifiers) {
    const binding = bindingOf(path, name);
    const assignment = binding && assigned.get(binding);
    if (!assignment || !isRendered(path)) continue;
    scan.problems.push(problem("assigned-variable", assignment, name));
    assigned.delete(binding);
  }
}

/** Frameworks have names with a colon too, so only what is surely a directive counts. */
function isDirective(name: string): boolean {
  if (/^diff:/i.test(name)) return true;
  return !/^(?:on|use|prop|attr|bool|v-[^:]*):/.test(name) && parseDirective(name) !== undefined;
}

function isAssignment(node: Node): boolean {
  return node.type === "AssignmentExpression" || node.type === "UpdateExpression";
}

/** Whether the identifier is read for a prop or a child, and not only inside a callback. */
function isRendered(path: Path): boolean {
  if (!isReferenced(path.node, path.parent!.node, path.parent!.parent?.node)) return false;
  const user = findAbove(
    path,
    ({ node }) => isFunction(node) || isAssignment(node) || node.type.startsWith("JSX"),
  );
  return user?.node.type.startsWith("JSX") ?? false;
}
