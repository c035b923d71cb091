// A JavaScript component has no types, so they are written for it from how it treats its props.
import type { NodePath } from "@babel/traverse";
import { traverseFast, type Node, type ObjectExpression } from "@babel/types";
import { literalValue } from "../../syntax/jsx.ts";
import type { Component } from "./components.ts";

interface Shape {
  fields: Map<string, Shape>;
  item?: Shape;
  /** A TypeScript type. */
  type?: string;
  /** Whether the output shows it, or the code would throw without it. */
  isNeeded?: boolean;
}

const ITERATES = /^(?:map|flatMap|filter|forEach|find|some|every|sort|toSorted|join)$/;
const OF_TEXT =
  /^(?:to(?:Upper|Lower)Case|trim|split|charAt|substring|startsWith|replace|length|slice|includes)$/;
const NEVER_NEEDED = /^(?:className|class|style|ref|id|as|asChild|on[A-Z].*)$/;
const PROP_TYPES: Record<string, string> = {
  string: "string",
  node: "string",
  number: "number",
  bool: "boolean",
  func: "() => void",
};

/** The text of a type for the component's props. */
export function inferredProps({ body, module, name }: Component): string {
  const props: Shape = { fields: new Map() };
  if (body?.isFunction()) follow(body.get("params")[0], props);
  if (body?.isClass()) {
    body.traverse({
      MemberExpression(path) {
        const isProps =
          path.get("object").isThisExpression() && keyOf(path.node.property) === "props";
        if (isProps) watch(path, props);
      },
    });
  }
  traverseFast(module.program.node, (node) => {
    if (node.type === "ObjectProperty" && keyOf(node.key) === "variants")
      readVariants(node.value, props);
    const target =
      node.type === "AssignmentExpression" && module.text.slice(node.left.start!, node.left.end!);
    if (target === `${name}.propTypes` && "right" in node) readPropTypes(node.right as Node, props);
  });
  for (const [key, field] of props.fields) if (NEVER_NEEDED.test(key)) field.isNeeded = false;
  fieldOf(props, "children").isNeeded = false;
  return typeOf(props, true);
}

function fieldOf(shape: Shape, key: string): Shape {
  if (!shape.fields.has(key)) shape.fields.set(key, { fields: new Map() });
  return shape.fields.get(key)!;
}

function keyOf(node: Node): string {
  return node.type === "Identifier" ? node.name : String(literalValue(node));
}

/** Follows a value into the names that a pattern gives it. */
function follow(pattern: NodePath | undefined, shape: Shape): void {
  if (pattern?.isIdentifier()) {
    for (const use of pattern.scope.getBinding(pattern.node.name)?.referencePaths ?? [])
      watch(use, shape);
  } else if (pattern?.isAssignmentPattern()) {
    follow(pattern.get("left"), shape);
    const fallback = literalValue(pattern.node.right);
    if (typeof fallback === "boolean") shape.type = "boolean";
    if (fallback !== undefined) shape.isNeeded = false;
  } else if (pattern?.isObjectPattern()) {
    shape.isNeeded = true;
    for (const property of pattern.get("properties")) {
      if (property.isObjectProperty())
        follow(property.get("value"), fieldOf(shape, keyOf(property.node.key)));
    }
  }
}

/** Learns from one place where a value is used. */
function watch(use: NodePath, shape: Shape): void {
  const parent = use.parentPath!;
  const { node } = parent;
  if (
    (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") &&
    use.key === "object"
  ) {
    shape.isNeeded = true;
    const key = keyOf(node.property);
    if (node.computed || OF_TEXT.test(key)) return;
    if (key === "toFixed") shape.type = "number";
    else if (/^(?:toLocaleDateString|getTime|getFullYear|toISOString)$/.test(key))
      shape.type = "Date";
    else if (ITERATES.test(key)) {
      shape.item ??= { fields: new Map() };
      const call = parent.parentPath!;
      const callback =
        parent.key === "callee" ? (call.get("arguments") as NodePath[])[0] : undefined;
      if (callback?.isFunction()) follow(callback.get("params")[0], shape.item);
    } else watch(parent, fieldOf(shape, key));
  } else if (parent.isVariableDeclarator() && use.key === "init") follow(parent.get("id"), shape);
  else if (use.key === "callee") Object.assign(shape, { type: "() => string", isNeeded: true });
  else if (use.key === "test" || (node.type === "LogicalExpression" && use.key === "left"))
    shape.type ??= "boolean";
  else if (node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator)) {
    const other = literalValue(use.key === "left" ? node.right : node.left);
    if (typeof other === "string") addChoice(shape, other);
  } else if (node.type === "BinaryExpression" && node.operator !== "+") {
    Object.assign(shape, { type: "number", isNeeded: true });
  } else if (isShown(use)) {
    if (!shape.type || shape.type === "boolean") shape.type = "any";
    shape.isNeeded = true;
  }
}

function isShown({ parent, parentPath, listKey }: NodePath): boolean {
  if (parent.type !== "JSXExpressionContainer")
    return listKey === "expressions" || listKey === "arguments";
  const holder = parentPath!.parent;
  return (
    holder.type !== "JSXAttribute" ||
    !/^(?:disabled|checked|required|hidden|open)$/.test(String(holder.name.name))
  );
}

function addChoice(shape: Shape, value: string | number | boolean): void {
  const earlier = shape.type?.startsWith("|") ? shape.type : "";
  shape.type = `${earlier}| ${JSON.stringify(value)} `;
}

function entriesOf(node: Node): [string, Node][] {
  const properties =
    node.type === "ObjectExpression" ? node.properties : ([] as ObjectExpression["properties"]);
  return properties.flatMap((each) =>
    each.type === "ObjectProperty" ? [[keyOf(each.key), each.value]] : [],
  );
}

/** The `variants` of `cva()` and its like, for the props that the component takes. */
function readVariants(variants: Node, props: Shape): void {
  for (const [key, values] of entriesOf(variants).filter(([key]) => props.fields.has(key))) {
    const field = Object.assign(fieldOf(props, key), { type: undefined, isNeeded: false });
    for (const [value] of entriesOf(values))
      addChoice(field, /^(?:true|false)$/.test(value) ? value === "true" : value);
  }
}

function readPropTypes(propTypes: Node, props: Shape): void {
  for (const [key, declared] of entriesOf(propTypes)) {
    const field = fieldOf(props, key);
    const isRequired =
      declared.type === "MemberExpression" && keyOf(declared.property) === "isRequired";
    const type = isRequired ? declared.object : declared;
    field.isNeeded ||= isRequired;
    if (type.type === "MemberExpression")
      field.type = PROP_TYPES[keyOf(type.property)] ?? field.type;
    const list = type.type === "CallExpression" ? type.arguments[0] : undefined;
    for (const choice of list?.type === "ArrayExpression" ? list.elements : []) {
      const value = choice ? literalValue(choice) : undefined;
      if (value !== undefined) addChoice(field, value);
    }
  }
}

function typeOf({ fields, item, type }: Shape, isProps = false): string {
  if (item) return `Array<${typeOf(item)}>`;
  if (fields.size === 0) return type ?? "any";
  const members = [...fields].map(
    ([key, field]) =>
      `${JSON.stringify(key)}${isProps && !field.isNeeded ? "?" : ""}: ${typeOf(field)}`,
  );
  return `{ ${members.join("; ")} }`;
}
