import type { NodePath } from "@babel/traverse";
import type { Code } from "../code.ts";
import { isForTests } from "./files.ts";
import type { Module, Modules } from "./modules.ts";

/** Longer values make a fact hard to read. */
const MAX_LENGTH = 800;

const HARMLESS_GLOBALS = new Set(["undefined", "Date", "Map", "Set"]);

/**
 * An expression as code that means the same in another file, if it is data. Constants are written
 * out and imports are kept. Anything that calls a function or reads a component's state is refused.
 */
export function selfContained(
  root: NodePath,
  module: Module,
  modules: Modules,
  depth = 0,
): Code | undefined {
  const parts: Code = [];
  let offset = root.node.start!;
  let isSound = depth < 5;

  const meaningOf = (path: NodePath, name: string): Code | undefined => {
    const binding = path.scope.getBinding(name);
    if (!binding) return HARMLESS_GLOBALS.has(name) ? [name] : undefined;
    if (binding.path.isDescendant(root)) return [name];
    const imported = binding.kind === "module" ? modules.importOf(module, name) : undefined;
    const origin = imported && modules.get(imported.from);
    // Components and enums are imported. The app's data is not, or a fact would change with it.
    if (imported && (!origin || /^\p{Lu}.*\p{Ll}/u.test(name))) {
      return isForTests(imported.from) ? undefined : [imported];
    }
    const declared = origin
      ? origin.exports.get(imported.exported)
      : binding.constant && binding.path;
    if (!declared || "from" in declared || !declared.isVariableDeclarator()) return undefined;
    const init = declared.get("init");
    // An operator or a member access around the value would need parentheses.
    const standsAlone = !path.parentPath?.isExpression() || path.parentPath.isArrayExpression();
    return init.node && declared.get("id").isIdentifier() && standsAlone && path.isIdentifier()
      ? selfContained(init as NodePath, origin ?? module, modules, depth + 1)
      : undefined;
  };

  const visit = (path: NodePath): void => {
    const { node } = path;
    if (!isSound || path.key === "closingElement") return;
    if (runsCode(path)) isSound = false;
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return;
    if (!path.isReferencedIdentifier() || node.name === "const") return;
    const meaning = meaningOf(path, node.name);
    if (!meaning) return void (isSound = false);
    const key =
      path.parent.type === "ObjectProperty" && path.parent.shorthand ? `${node.name}: ` : "";
    parts.push(module.text.slice(offset, node.start!) + key, ...meaning);
    offset = node.end!;
  };
  visit(root);
  root.traverse({ enter: visit });

  parts.push(module.text.slice(offset, root.node.end!));
  const length = parts.reduce((sum, part) => sum + (typeof part === "string" ? part.length : 0), 0);
  return isSound && length <= MAX_LENGTH ? parts : undefined;
}

function runsCode({ node }: NodePath): boolean {
  if (node.type === "NewExpression") return node.arguments.length === 0;
  return /^(?:(?:Optional)?Call|This|Await|TaggedTemplate|Assignment)Expression$|^MetaProperty$/.test(
    node.type,
  );
}
