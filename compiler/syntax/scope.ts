// Finds a name's declaration on demand. @babel/traverse 7.29 indexes the whole file up front, which
// took three times as long as parsing it: 0.4 to 0.8 s of CPU for 1,000 facts, whose whole budget is
// 0.3 s, and 5 to 11 s for 10,000. A test holds this module to its answers.
import { getBindingIdentifiers, isFunction, isStatement, type Node } from "@babel/types";
import { pathTo, walk, type Path } from "./walk.ts";

export interface Binding {
  /** The identifier that declares the name. */
  id: Node;
  /** Whether it was declared with `let` or `var`. */
  variable?: boolean;
  /** For an import: the module, and the export's name or `*`. */
  imported?: { from: string; name: string };
}

type Bindings = Map<string, Binding>;

const scopes = new WeakMap<Node, Bindings>();

/** The value that `name` means at `path`. Types and `declare` bind nothing. */
export function bindingOf(path: Path, name: string): Binding | undefined {
  let child: Node | undefined;
  for (let at: Path | undefined = path; at; child = at.node, at = at.parent) {
    const binding = bindingsOf(at.node)?.get(name);
    if (binding && reaches(binding, at.node, child)) return binding;
  }
  return undefined;
}

/** A switch's subject and a method's key lie outside its scope, and parameters outside the body's. */
function reaches({ variable }: Binding, scope: Node, child: Node | undefined): boolean {
  if (scope.type === "SwitchStatement") return child !== scope.discriminant;
  if (!child || !isFunction(scope) || child === scope.body) return true;
  return !variable && !("key" in scope && child === scope.key);
}

function bindingsOf(node: Node): Bindings | undefined {
  if (node.type === "JSXElement") return undefined;
  let bindings = scopes.get(node);
  if (bindings) return bindings;
  const declarations = declarationsOf(node);
  if (!declarations) return undefined;
  bindings = new Map();
  for (const declaration of declarations) if (declaration) declare(declaration, bindings);
  scopes.set(node, bindings);
  return bindings;
}

function declarationsOf(node: Node): (Node | null | undefined)[] | undefined {
  switch (node.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return [...hoistedVars(node), ...node.body];
    case "BlockStatement":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap((branch) => branch.consequent);
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? [node.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? [node.left] : [];
    case "CatchClause":
      return [node.param];
    case "ClassExpression":
      return [node.id];
    default:
      if (!isFunction(node)) return undefined;
      return [
        node.type === "FunctionExpression" ? node.id : undefined,
        ...node.params,
        ...hoistedVars(node.body),
      ];
  }
}

function hoistedVars(body: Node): Node[] {
  const found: Node[] = [];
  walk(pathTo(body), ({ node }) => {
    if (node.type === "VariableDeclaration" && node.kind === "var") found.push(node);
    if (node.type === "SwitchCase" || node.type === "CatchClause") return true;
    return !isFunction(node) && (node.type === "Program" || isStatement(node));
  });
  return found;
}

function declare(node: Node, bindings: Bindings): void {
  if ("declare" in node && node.declare) return;
  switch (node.type) {
    case "ImportDeclaration":
      if (node.importKind === "type") return;
      for (const specifier of node.specifiers) {
        if (specifier.type === "ImportSpecifier" && specifier.importKind === "type") continue;
        const imported = { from: node.source.value, name: importedName(specifier) };
        bindings.set(specifier.local.name, { id: specifier.local, imported });
      }
      return;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      if (isStatement(node.declaration)) declare(node.declaration, bindings);
      return;
    case "TSParameterProperty":
      return declare(node.parameter, bindings);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      if (node.id?.type === "Identifier") bindings.set(node.id.name, { id: node.id });
      return;
    default: {
      if (isStatement(node) && node.type !== "VariableDeclaration") return;
      const variable = "kind" in node && (node.kind === "let" || node.kind === "var");
      for (const id of Object.values(getBindingIdentifiers(node))) {
        bindings.set(id.name, { id, variable });
      }
    }
  }
}

function importedName(specifier: Node): string {
  if (specifier.type === "ImportNamespaceSpecifier") return "*";
  if (specifier.type !== "ImportSpecifier") return "default";
  const { imported } = specifier;
  return imported.type === "Identifier" ? imported.name : imported.value;
}

/** The export of `from` that an identifier or `namespace.member` means. Globals count if asked. */
export function exportOf(
  path: Path,
  node: Node,
  from: string,
  globals = false,
): string | undefined {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") {
    const binding = bindingOf(path, node.name);
    if (!binding) return globals ? node.name : undefined;
    return binding.imported?.from === from ? binding.imported.name : undefined;
  }
  if (node.type !== "JSXMemberExpression" && node.type !== "MemberExpression") return undefined;
  const { object, property } = node;
  if (!("name" in object) || exportOf(path, object, from) !== "*") return undefined;
  if ("computed" in node && node.computed) {
    return property.type === "StringLiteral" ? property.value : undefined;
  }
  return "name" in property ? String(property.name) : undefined;
}
