import type { NodePath } from "@babel/traverse";
import { traverseFast, type Function as FunctionNode, type Node } from "@babel/types";
import { isJsx } from "../../syntax/jsx.ts";
import type { Code, Import } from "../code.ts";
import { nameAfter } from "./files.ts";
import type { Module } from "./modules.ts";

export interface Component {
  /** As it is written in a tag: `Button`, or `Tabs.Panel`. */
  name: string;
  tag: Code;
  module: Module;
  /** The export that is the component, or that has it as `member`. */
  source: Import;
  member?: string;
  /** The function, class or single-file component that renders it, if that is in this module. */
  body?: NodePath;
  /** Whether only its type can tell that it is a component, as for `const Tabs = Radix.Root`. */
  isDoubtful: boolean;
}

const WRAPS = /^(?:memo|forwardRef|observer|defineComponent|lazy|defineAsyncComponent|styled)\b/;
const RENDERS = /^(?:createElement|cloneElement|createPortal|h|children)$/;

/** The components that a module declares and exports. One that is exported twice is listed once. */
export function componentsOf(module: Module): Component[] {
  const { file, exports, program } = module;
  if (file.endsWith(".vue")) {
    const source = { from: file, exported: "default", name: nameAfter(file) };
    return [{ name: source.name, tag: [source], module, source, body: program, isDoubtful: false }];
  }
  const seen = new Set<Node>();
  const namedFirst = [...exports].sort(
    ([a], [b]) => Number(a === "default") - Number(b === "default"),
  );
  const components = namedFirst.flatMap(([exported, path]): Component[] => {
    if ("from" in path) return [];
    const body = bodyOf(path);
    const name = exported === "default" ? defaultName(path, body, file) : exported;
    if (!isComponentName(name) || seen.has((body ?? path).node)) return [];
    seen.add((body ?? path).node);
    const source = { from: file, exported, name };
    const kind = kindOf(module, path, body);
    const own = kind
      ? [{ name, tag: [source], module, source, body, isDoubtful: kind === "doubtful" }]
      : [];
    return [...own, ...membersOf(module, path, source)];
  });
  const place = ({ source }: Component): number =>
    (exports.get(source.exported) as NodePath).node.start!;
  return components
    .filter(
      (each) =>
        !each.member ||
        !components.some((other) => !other.member && other.body && other.body === each.body),
    )
    .sort((a, b) => place(a) - place(b));
}

function isComponentName(name: string): boolean {
  return /^\p{Lu}[\p{L}\p{Nd}$]*$/u.test(name);
}

function defaultName(path: NodePath, body: NodePath | undefined, file: string): string {
  const own = [path, body, body?.parentPath].map(declaredName).find(Boolean);
  return own && (isComponentName(own) || /^(?:use|with)[A-Z]/.test(own)) ? own : nameAfter(file);
}

function declaredName(path: NodePath | null | undefined): string | undefined {
  const id = path && "id" in path.node ? path.node.id : undefined;
  return id?.type === "Identifier" ? id.name : undefined;
}

/** The expression behind declarations, names and type assertions. */
function valueOf(path: NodePath, depth = 0): NodePath {
  let inner: NodePath<Node | null | undefined> | undefined;
  if (path.isVariableDeclarator() && path.get("id").isIdentifier()) inner = path.get("init");
  else if (path.isIdentifier()) inner = path.scope.getBinding(path.node.name)?.path;
  else if (path.isTSAsExpression() || path.isTSSatisfiesExpression())
    inner = path.get("expression") as NodePath;
  return inner?.node && depth < 20 ? valueOf(inner as NodePath, depth + 1) : path;
}

/** The function or class inside `memo()`, `forwardRef()` and other wrappers. */
function bodyOf(path: NodePath, depth = 0): NodePath | undefined {
  const value = valueOf(path);
  if (value.isFunction() || value.isClass()) return value;
  const argument = value.isCallExpression() ? value.get("arguments")[0] : undefined;
  return argument && depth < 20 ? bodyOf(argument, depth + 1) : undefined;
}

function kindOf(module: Module, path: NodePath, body?: NodePath): "sure" | "doubtful" | undefined {
  const value = valueOf(path);
  if (value.isFunction() || value.isClass()) return renders(value) ? "sure" : undefined;
  if (value.isMemberExpression() || value.parentPath?.isImportDeclaration()) return "doubtful";
  if (!value.isCallExpression() && !value.isTaggedTemplateExpression()) return undefined;
  const callee = module.text.slice(value.node.start!, value.node.end!).replace(/^React\./, "");
  if (/^[\w.]*create\w*Context\b/.test(callee)) return undefined;
  if (WRAPS.test(callee)) return "sure";
  return body && renders(body) && !module.isTyped ? "sure" : "doubtful";
}

function renders({ node }: NodePath): boolean {
  if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
    const isRender = (member: Node): boolean =>
      "key" in member && member.key.type === "Identifier" && member.key.name === "render";
    return Boolean(node.superClass) && node.body.body.some(isRender);
  }
  let found = (node as FunctionNode).body.type === "NullLiteral";
  traverseFast(node, (inner) => {
    found ||= isJsx(inner) || (inner.type === "Identifier" && RENDERS.test(inner.name));
    found ||= inner.type === "ReturnStatement" && inner.argument?.type === "NullLiteral";
  });
  return found;
}

/** The parts in `Tabs.Panel = Panel`, `Object.assign(Tabs, { Panel })` and `{ Root, Panel }`. */
function membersOf(module: Module, path: NodePath, source: Import): Component[] {
  const value = valueOf(path);
  const entries = new Map<string, NodePath>();
  for (const object of value.isCallExpression() ? value.get("arguments").slice(1) : [value]) {
    for (const property of object.isObjectExpression() ? object.get("properties") : []) {
      if (!property.isObjectProperty() || property.node.key.type !== "Identifier") continue;
      entries.set(property.node.key.name, property.get("value"));
    }
  }
  for (const { parentPath: member } of path.scope.getBinding(declaredName(path) ?? "")
    ?.referencePaths ?? []) {
    const assignment = member?.parentPath;
    if (!member?.isMemberExpression() || !assignment?.isAssignmentExpression()) continue;
    if (member.key !== "left" || member.node.property.type !== "Identifier") continue;
    entries.set(member.node.property.name, assignment.get("right"));
  }
  return [...entries].flatMap(([member, part]) => {
    const body = bodyOf(part);
    const kind = isComponentName(member) && kindOf(module, part, body);
    if (!kind) return [];
    const name = `${source.name}.${member}`;
    const isDoubtful = kind === "doubtful";
    return { name, tag: [source, `.${member}`], module, source, member, body, isDoubtful };
  });
}
