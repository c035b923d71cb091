import type { NodePath } from "@babel/traverse";
import type { JSXElement } from "@babel/types";
import { isHost, literalOf, literalValue, nameOf, textOf } from "../../syntax/jsx.ts";
import { element, literal, type Child, type Code, type Element, type Import } from "../code.ts";
import type { Component } from "./components.ts";
import type { Module, Modules } from "./modules.ts";
import { selfContained } from "./self-contained.ts";

/** An element of the project's own JSX, without what depends on the code around it. */
export interface Use extends Element {
  /** Absent for HTML and for what comes from a package. */
  component?: Component;
  parent?: Use;
  /** How many of its props and children were left out. */
  losses: number;
}

/** These say nothing about the component. */
const INCIDENTAL = /^(?:key|ref|class|className|style|on[A-Z].*|data-.*)$/;

/** Every place in `files` where one of the components is written. */
export function findUses(
  files: readonly string[],
  modules: Modules,
  componentsIn: (file: string) => readonly Component[],
): Map<Component, Use[]> {
  const uses = new Map<Component, Use[]>();
  for (const module of files.flatMap((file) => modules.get(file) ?? [])) {
    const read = new Map<JSXElement, Use | undefined>();

    const tagOf = (path: NodePath<JSXElement>): Pick<Use, "tag" | "component"> | undefined => {
      const written = nameOf(path.node);
      if (isHost(path.node))
        return /^(?:template|slot)$/.test(written) ? undefined : { tag: [written] };
      const [name, ...members] = written.split(".") as [string, ...string[]];
      const source = sourceOf(path, name, module, modules);
      if (!source) return undefined;
      if (!modules.get(source.from))
        return { tag: [source, ...members.map((member) => `.${member}`)] };
      const exported = source.exported === "*" ? members.shift() : source.exported;
      const { exports } = modules.get(source.from)!;
      const component = componentsIn(source.from).find(
        (each) =>
          exports.get(each.source.exported) === exports.get(exported!) &&
          each.member === members[0],
      );
      return component && { tag: component.tag, component };
    };

    const useAt = (path: NodePath<JSXElement>): Use | undefined => {
      if (read.has(path.node)) return read.get(path.node);
      const tag = tagOf(path);
      const use = tag && { ...element(tag.tag), ...tag, losses: 0 };
      read.set(path.node, use);
      if (!use) return undefined;
      const value = (inner: NodePath): Code | undefined => selfContained(inner, module, modules);
      readProps(path, use, value);
      readChildren(path, use, useAt);
      return use;
    };

    module.program.traverse({
      JSXElement(path) {
        const use = useAt(path);
        if (!use) return;
        // A parent may stand beyond a loop or a condition, but not beyond a prop.
        const outer = path.findParent(
          (up) => up.isJSXAttribute() || (up.isJSXElement() && !!useAt(up)),
        );
        if (outer?.isJSXElement()) use.parent = useAt(outer);
        if (!use.component) return;
        if (!uses.has(use.component)) uses.set(use.component, []);
        uses.get(use.component)!.push(use);
      },
    });
  }
  return uses;
}

function sourceOf(
  path: NodePath,
  name: string,
  module: Module,
  modules: Modules,
): Import | undefined {
  const binding = path.scope.getBinding(name);
  if (binding?.kind === "module") return modules.importOf(module, name);
  const [exported] = [...module.exports].find(([, entry]) => entry === binding?.path) ?? [];
  return exported === undefined ? undefined : { from: module.file, exported, name };
}

function readProps(
  path: NodePath<JSXElement>,
  use: Use,
  valueOf: (path: NodePath) => Code | undefined,
): void {
  for (const attribute of path.get("openingElement").get("attributes")) {
    if (!attribute.isJSXAttribute()) {
      use.losses++;
      continue;
    }
    const name = nameOf(attribute.node);
    if (INCIDENTAL.test(name)) continue;
    const plain = literalOf(attribute.node);
    const container = attribute.get("value");
    const expression = container.isJSXExpressionContainer()
      ? container.get("expression")
      : undefined;
    const value = plain === undefined ? expression && valueOf(expression) : literal(plain);
    if (value) use.props.set(name, value);
    else use.losses++;
  }
}

function readChildren(
  path: NodePath<JSXElement>,
  use: Use,
  useAt: (path: NodePath<JSXElement>) => Use | undefined,
): void {
  for (const child of path.get("children")) {
    const { node } = child;
    let value: Child | number | boolean | undefined;
    if (child.isJSXElement()) value = useAt(child);
    else if (node.type === "JSXText") value = textOf(node);
    else if (node.type === "JSXExpressionContainer") {
      value = node.expression.type === "JSXEmptyExpression" ? "" : literalValue(node.expression);
    }
    if (value === undefined) use.losses++;
    else if (value !== "") use.children.push(typeof value === "object" ? value : String(value));
  }
}
