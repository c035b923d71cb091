import type { File, JSXElement, Node } from "@babel/types";
import { isTagName, type TagName } from "../../runtime/shared/tags/table.ts";
import { problem, type Problem } from "../errors.ts";
import { MAX_NESTING } from "../limits.ts";
import { PACKAGE } from "../precheck.ts";
import { isHost, nameOf } from "../syntax/jsx.ts";
import { exportOf } from "../syntax/scope.ts";
import { pathTo, walk, type Path } from "../syntax/walk.ts";

export interface TagUse {
  tag: TagName;
  path: Path<JSXElement>;
}

/** What one pass over a file finds, and the problems that the later checks add. */
export interface Scan {
  /** By element, in source order. */
  tags: Map<Node, TagUse>;
  identifiers: Map<string, Path[]>;
  /** Each `await` and `yield`. */
  pauses: Path[];
  /** Children that were reported as a whole, so that what is in them need not be. */
  strays: Set<Node>;
  problems: Problem[];
}

export function scanFile(ast: File): Scan {
  const scan: Scan = {
    tags: new Map(),
    identifiers: new Map(),
    pauses: [],
    strays: new Set(),
    problems: [],
  };
  walk(pathTo(ast.program), (path) => {
    const { node } = path;
    if (path.nesting > MAX_NESTING && scan.problems.length === 0) {
      scan.problems.push(problem("too-deep", node));
    }
    if (scan.problems.length > 0) return false;

    if (node.type === "Identifier") {
      addIdentifier(scan, node.name, path);
    } else if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      scan.pauses.push(path);
    } else if (node.type === "JSXElement" && !isHost(node)) {
      addIdentifier(scan, nameOf(node), path);
      const tag = exportOf(path, node.openingElement.name, PACKAGE, true);
      if (tag && isTagName(tag)) scan.tags.set(node, { tag, path: path as Path<JSXElement> });
    }
    return true;
  });
  return scan;
}

function addIdentifier({ identifiers }: Scan, name: string, path: Path): void {
  const paths = identifiers.get(name);
  if (paths) paths.push(path);
  else identifiers.set(name, [path]);
}

export function declaresTests(tag: TagName | undefined): tag is "Fact" | "Facts" {
  return tag === "Fact" || tag === "Facts";
}
