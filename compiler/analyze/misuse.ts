import { isFunction, isReferenced, type File, type JSXAttribute } from "@babel/types";
import { isTagName } from "../../runtime/shared/tags/table.ts";
import { problem } from "../errors.ts";
import { PACKAGE } from "../precheck.ts";
import { exportOf } from "../syntax/scope.ts";
import { findAbove, type Path } from "../syntax/walk.ts";
import { isVitestProp } from "./props.ts";
import { declaresTests, type Scan } from "./scan.ts";

/** Reports imported tags that are used outside JSX: their imports are about to be removed. */
export function checkTagValues(scan: Scan, ast: File): void {
  const locals = ast.program.body.flatMap((node) =>
    node.type === "ImportDeclaration" && node.source.value === PACKAGE ? node.specifiers : [],
  );
  for (const path of locals.flatMap(({ local }) => scan.identifiers.get(local.name) ?? [])) {
    if (path.node.type !== "Identifier" || !isValue(path)) continue;
    const name = exportOf(path, path.node, PACKAGE);
    const tag = name === "*" ? exportOf(path, path.parent!.node, PACKAGE) : name;
    if (tag && isTagName(tag)) scan.problems.push(problem("tag-as-value", path.node, tag));
  }
}

function isValue({ node, parent }: Path): boolean {
  const { type } = parent!.node;
  const inType = type.startsWith("TS") && !type.endsWith("Expression");
  return !inType && isReferenced(node, parent!.node, parent!.parent?.node);
}

/** Reports `await` and `yield` in code that the compiler moves into a function of its own. */
export function checkPauses(scan: Scan): void {
  for (const path of scan.pauses) {
    let prop: JSXAttribute | undefined;
    const boundary = findAbove(path, ({ node }) => {
      if (node.type === "JSXAttribute") prop = node;
      if (node.type !== "JSXElement") return isFunction(node);
      const tag = scan.tags.get(node)?.tag;
      const staysInPlace = declaresTests(tag) && prop && isVitestProp(prop);
      prop = undefined;
      return tag && !staysInPlace;
    });
    const tag = boundary && scan.tags.get(boundary.node)?.tag;
    const keyword = path.node.type === "AwaitExpression" ? "await" : "yield";
    if (tag) scan.problems.push(problem("await-in-tag", path.node, keyword, tag));
  }
}
