import { traverseFast, type JSXElement, type Node, type ObjectExpression } from "@babel/types";
import { isHost, literalOf, literalValue, nameOf, solidChildren } from "../../syntax/jsx.ts";
import type { Component } from "./components.ts";
import { TEMPLATE } from "./vue.ts";

/** What a component's own code tells, and its types do not. */
export interface Traits {
  /** The props that it picks out by name. */
  named: Set<string>;
  defaults: Map<string, string | number | boolean>;
  /** The HTML element that it is, such as `td`. */
  root: string | undefined;
  /** The HTML element that its children go into. */
  container: string | undefined;
  /** The `data-slot` that marks its outermost element, as in shadcn/ui. */
  slot: string | undefined;
  showsChildren: boolean;
  readsClock: boolean;
}

export function traitsOf({ body, module }: Component): Traits {
  const traits: Traits = {
    named: new Set(),
    defaults: new Map(),
    root: undefined,
    container: undefined,
    slot: undefined,
    showsChildren: !body,
    readsClock: false,
  };
  if (!body) return traits;
  const isVue = module.file.endsWith(".vue");
  const elements: JSXElement[] = [];
  traverseFast(body.node, (node) => {
    if (node.type === "JSXElement") elements.push(node);
    readProps(node, traits);
  });

  const text = module.text.slice(body.node.start!, body.node.end!);
  const holder = elements.findLast(isVue ? holdsSlot : passesChildren);
  const [first] = isVue
    ? elements.filter(({ start }) => start! > text.indexOf(TEMPLATE))
    : elements;
  traits.root = first && isHost(first) ? nameOf(first) : undefined;
  traits.slot = first && slotOf(first);
  traits.container = holder && isHost(holder) ? nameOf(holder) : undefined;
  traits.showsChildren = isVue
    ? elements.some(isDefaultSlot)
    : Boolean(holder) || /\bchildren\b|\bslots\.default\b/.test(text) || elements.length === 0;
  traits.readsClock = /\bnew Date\(\)|\bDate\.now\b/.test(text);
  return traits;
}

export function slotOf({ openingElement }: JSXElement): string | undefined {
  const slot = openingElement.attributes
    .filter((each) => each.type === "JSXAttribute")
    .find((each) => nameOf(each) === "data-slot");
  return slot && literalOf(slot)?.toString();
}

function readProps(node: Node, { named, defaults }: Traits): void {
  const note = (key: Node, value: Node | undefined): void => {
    if (key.type !== "Identifier") return;
    named.add(key.name);
    const fallback = value && literalValue(value);
    if (fallback !== undefined) defaults.set(key.name, fallback);
  };
  const noteAll = ({ properties }: ObjectExpression): void => {
    for (const each of properties) if (each.type === "ObjectProperty") note(each.key, each.value);
  };

  if (node.type === "ObjectPattern") {
    for (const each of node.properties) {
      if (each.type !== "ObjectProperty") continue;
      note(each.key, each.value.type === "AssignmentPattern" ? each.value.right : undefined);
    }
  } else if (node.type === "MemberExpression" && isNamed(node.object, /^(?:props|local)$/)) {
    note(node.property, undefined);
  } else if (
    node.type === "CallExpression" &&
    isNamed(node.callee, /^(?:withDefaults|mergeProps)$/)
  ) {
    for (const each of node.arguments) if (each.type === "ObjectExpression") noteAll(each);
  }
}

function isNamed(node: Node, pattern: RegExp): boolean {
  return node.type === "Identifier" && pattern.test(node.name);
}

/** Children get through by name, or in a spread onto an element that has none of its own. */
function passesChildren(element: JSXElement): boolean {
  const children = solidChildren(element);
  if (children.length === 0) {
    return element.openingElement.attributes.some(({ type }) => type === "JSXSpreadAttribute");
  }
  return children.some((child) => {
    const value = child.type === "JSXExpressionContainer" ? child.expression : child;
    return isNamed(value.type === "MemberExpression" ? value.property : value, /^children$/);
  });
}

function holdsSlot({ children }: JSXElement): boolean {
  return children.some((child) => child.type === "JSXElement" && isDefaultSlot(child));
}

function isDefaultSlot(element: JSXElement): boolean {
  const isName = (each: Node): boolean => each.type === "JSXAttribute" && nameOf(each) === "name";
  return nameOf(element) === "slot" && !element.openingElement.attributes.some(isName);
}
