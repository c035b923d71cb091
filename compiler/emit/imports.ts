import type { File, ImportDeclaration, Node } from "@babel/types";
import type MagicString from "magic-string";
import { isTagName } from "../../runtime/shared/tags/table.ts";
import { PACKAGE } from "../precheck.ts";
import { exportOf } from "../syntax/scope.ts";
import { pathTo, rangeOf, walk, type Path } from "../syntax/walk.ts";
import { quote, rewrite } from "./rewrite.ts";

const TAKES_MODULE_PATH = /^(?:mock|unmock|doMock|doUnmock|importActual|importMock)$/;

export function removeTagImports(code: MagicString, ast: File): void {
  const top = pathTo(ast.program);
  const isTag = ({ local }: ImportDeclaration["specifiers"][number]): boolean =>
    isTagName(exportOf(top, local, PACKAGE) ?? "");

  for (const node of ast.program.body) {
    if (node.type !== "ImportDeclaration" || !node.specifiers.some(isTag)) continue;
    const { specifiers } = node;
    if (specifiers.every(isTag)) {
      rewrite(code, rangeOf(node), []);
      continue;
    }
    for (const [index, specifier] of specifiers.entries()) {
      if (!isTag(specifier)) continue;
      const comma = /^(?:\s|\/\*[^]*?\*\/|\/\/.*)*,?/.exec(
        code.original.slice(specifier.end!, node.source.start!),
      )![0];
      const end = specifiers[index + 1]?.start ?? specifier.end! + comma.trimEnd().length;
      rewrite(code, { start: specifier.start!, end }, []);
    }
  }
}

/** Rewrites the relative paths of modules, for code that is saved in another folder. */
export function rebaseImports(
  code: MagicString,
  ast: File,
  rebase: (path: string) => string,
): void {
  walk(pathTo(ast.program), (path) => {
    const specifier = moduleSpecifier(path);
    if (specifier?.type === "StringLiteral" && /^\.\.?(?:\/|$)/.test(specifier.value)) {
      code.update(specifier.start!, specifier.end!, quote(rebase(specifier.value)));
    }
  });
}

function moduleSpecifier(path: Path): Node | null | undefined {
  const { node } = path;
  if ("source" in node) return node.source;
  if (node.type === "TSImportType") return node.argument;
  if (node.type !== "CallExpression") return undefined;
  const { callee } = node;
  const loadsModule =
    callee.type === "Import" ||
    (callee.type === "MemberExpression" &&
      callee.property.type === "Identifier" &&
      TAKES_MODULE_PATH.test(callee.property.name) &&
      /^(?:vi|vitest)$/.test(exportOf(path, callee.object, "vitest", true) ?? ""));
  return loadsModule ? node.arguments[0] : undefined;
}
