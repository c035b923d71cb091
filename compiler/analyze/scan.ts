import type { File, JSXElement, Node } from "@babel/types";
import { isTagName, type TagName } from "../../runtime/shared/tags/table.ts";
import { problem, type Problem } from "../errors.ts";
import { MAX_NESTING } from "../limits.ts";
import { PACKAGE } from "../precheck.ts";
import { isHost, markIfFragment, nameOf } from "../syntax/jsx.ts";
import { exportOf } from "../syntax/scope.ts";
import { contains, findAbove, pathTo, walk, type Path } from "../syntax/walk.ts";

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
      const element = path as Path<JSXElement>;
      const tag = tagOf(scan, element);
      if (tag) scan.tags.set(node, { tag, path: element });
      else markIfFragment(element);
    }
    return true;
  });
  return scan;
}

/**
 * The tag that an element is, if any. Tags need no import, but neither do the components that a
 * project imports automatically. So without one, a step is a step only among the children of a fact.
 */
function tagOf(scan: Scan, path: Path<JSXElement>): TagName | undefined {
  const { name } = path.node.openingElement;
  const tag = exportOf(path, name, PACKAGE, true);
  if (!tag || !isTagName(tag)) return undefined;
  if (declaresTests(tag) || exportOf(path, name, PACKAGE)) return tag;
  const owner = findAbove(path, ({ node }) => scan.tags.has(node));
  const isAmongSteps =
    owner && declaresTests(scan.tags.get(owner.node)!.tag) && !isInProp(path, owner);
  return isAmongSteps ? tag : undefined;
}

function isInProp({ node }: Path, owner: Path): boolean {
  return contains((owner.node as JSXElement).openingElement, node);
}

function addIdentifier({ identifiers }: Scan, name: string, path: Path): void {
  const paths = identifiers.get(name);
  if (paths) paths.push(path);
  else identifiers.set(name, [path]);
}

export function declaresTests(tag: TagName | undefined): tag is "Fact" | "Facts" {
  return tag === "Fact" || tag === "Facts";
}
