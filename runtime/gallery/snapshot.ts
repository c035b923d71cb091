import { originOf, withOrigin } from "../dom/origins.ts";
import { fromDom } from "../markup/read/from-dom.ts";
import { messageOf } from "../session/failure.ts";
import { INDETERMINATE, type NodeTable, type Page } from "../shared/gallery.ts";
import { isMatcher, type MarkupElement, type MarkupNode } from "../shared/markup/tree.ts";

const MAX_ELEMENTS = 10_000;
const MAX_CHARACTERS = 2_000_000;

/** The document at one moment: its tree and the id that it is stored under, or why it is not. */
export type Snapshot = { tree: MarkupElement; root: number } | { omitted: string };

/** It never throws and never waits, so it cannot change how a fact ends. */
export function takeSnapshot(table: NodeTable): Snapshot {
  try {
    const { documentElement, head, body } = document;
    const [content] = fromDom([body]) as [MarkupElement];
    const excess = excessOf(content);
    if (excess) return { omitted: `This page is left out, because it has more than ${excess}.` };

    const sheets = fromDom(head.querySelectorAll('style, link[rel~="stylesheet"]'));
    const tree = withOrigin(element("html", [element("head", sheets), content]), documentElement);
    for (const { name, value } of documentElement.attributes) tree.attributes[name] = value;
    return { tree, root: store(table, tree) };
  } catch (error) {
    return { omitted: `This page is left out. ${messageOf(error)}` };
  }
}

/** @param marked Nodes of the snapshot's tree, or the DOM nodes that they were made from. */
export function pageOf(snapshot: Snapshot, marked: ReadonlySet<object | undefined>): Page {
  if ("omitted" in snapshot) return snapshot;
  const pathsIn = (node: MarkupNode): number[][] => {
    if (node.type !== "element") return [];
    const below = node.children.flatMap((child, at) => pathsIn(child).map((path) => [at, ...path]));
    return marked.has(node) || marked.has(originOf(node) ?? node) ? [[], ...below] : below;
  };
  return { root: snapshot.root, marks: marked.size > 0 ? pathsIn(snapshot.tree) : [] };
}

/** Adds a tree to the table, with what only its DOM nodes know, and gives the id of its root. */
export function store(table: NodeTable, node: MarkupNode): number {
  if (node.type === "text") return table.add(node.text);
  if (node.type === "matcher") return table.add("…");

  const origin = originOf(node) as Partial<HTMLInputElement & HTMLStyleElement> | undefined;
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(node.attributes)) {
    if (value !== false && !isMatcher(value)) attributes[name] = value;
  }
  if (node.writtenStyle) attributes.style = node.writtenStyle;
  if (origin?.indeterminate) attributes[INDETERMINATE] = "";

  const children = withRules(node, origin).map((child) => store(table, child));
  const namespace = node.namespace === "html" ? undefined : node.namespace;
  return table.add({ name: node.name, namespace, attributes, children });
}

/** The children, followed by the CSS that a script added as rules and not as text. */
function withRules(node: MarkupElement, origin?: Partial<HTMLStyleElement>): MarkupNode[] {
  const { name, children } = node;
  if (name === "style" && origin?.sheet && !origin.textContent?.trim()) {
    return [...children, textOf(origin.sheet)];
  }
  const adopted = (owner?: DocumentOrShadowRoot | null): MarkupNode[] =>
    [...(owner?.adoptedStyleSheets ?? [])].map((sheet) => element("style", [textOf(sheet)]));
  if (name === "head") return [...children, ...adopted(document)];
  const [shadow, ...light] = children;
  if (!origin?.shadowRoot || shadow?.type !== "element") return children;
  return [{ ...shadow, children: [...shadow.children, ...adopted(origin.shadowRoot)] }, ...light];
}

function textOf({ cssRules }: CSSStyleSheet): MarkupNode {
  return { type: "text", text: Array.from(cssRules, (rule) => rule.cssText).join("\n") };
}

function element(name: string, children: MarkupNode[]): MarkupElement {
  return { type: "element", name, namespace: "html", attributes: {}, children };
}

/** The limit that a tree is over, if it is over one. */
function excessOf(root: MarkupElement): string | undefined {
  let elements = 0;
  let characters = 0;
  const measure = (node: MarkupNode): void => {
    if (node.type === "text") characters += node.text.length;
    if (node.type !== "element") return;
    elements++;
    characters += Object.values(node.attributes).join("").length;
    node.children.forEach(measure);
  };
  measure(root);
  if (elements > MAX_ELEMENTS) return `${MAX_ELEMENTS.toLocaleString("en")} elements`;
  if (characters > MAX_CHARACTERS) return `${MAX_CHARACTERS.toLocaleString("en")} characters`;
  return undefined;
}
