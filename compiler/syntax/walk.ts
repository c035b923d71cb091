import { VISITOR_KEYS, type Comment, type Node } from "@babel/types";

/** A node with the way to it. */
export interface Path<N extends Node = Node> {
  node: N;
  parent: Path | undefined;
  /** How many elements, blocks, arrays and objects it is in, itself included. */
  nesting: number;
}

/** Offsets in the source. */
export interface Range {
  start: number;
  end: number;
}

const NESTS = new Set<Node["type"]>([
  "JSXElement",
  "JSXFragment",
  "BlockStatement",
  "ArrayExpression",
  "ObjectExpression",
]);

/** JSX is most of a fact file, and its names are read from the element or attribute that has them. */
const CHILD_KEYS: Record<string, readonly string[] | undefined> = {
  ...VISITOR_KEYS,
  JSXElement: ["openingElement", "children"],
  JSXFragment: ["children"],
  JSXOpeningElement: ["attributes"],
  JSXAttribute: ["value"],
};

export function rangeOf(node: Node): Range {
  return { start: node.start!, end: node.end! };
}

export function contains(outer: Node | Range, inner: Node | Comment | Range): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

export function pathTo<N extends Node>(node: N, parent?: Path): Path<N> {
  return { node, parent, nesting: (parent?.nesting ?? 0) + (NESTS.has(node.type) ? 1 : 0) };
}

/**
 * Visits `root` and the code below it in source order. `false` from `visit` skips a node's children.
 * It keeps its own stack, since a long chain of calls or operators is a very deep tree.
 */
export function walk(root: Path, visit: (path: Path) => boolean | void): void {
  const stack = [root];
  for (let path = stack.pop(); path; path = stack.pop()) {
    if (visit(path) === false) continue;
    const keys = CHILD_KEYS[path.node.type] ?? [];
    for (let k = keys.length - 1; k >= 0; k--) {
      const value = Reflect.get(path.node, keys[k]!) as Node | (Node | null)[] | null | undefined;
      if (!Array.isArray(value)) {
        if (value) stack.push(pathTo(value, path));
        continue;
      }
      for (let i = value.length - 1; i >= 0; i--) {
        const child = value[i];
        if (child && child.type !== "JSXText") stack.push(pathTo(child, path));
      }
    }
  }
}

/** The nearest ancestor that passes the test. */
export function findAbove(path: Path, test: (ancestor: Path) => unknown): Path | undefined {
  let ancestor = path.parent;
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}
