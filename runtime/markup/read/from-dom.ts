import {
  hasEditableValue,
  NAMESPACE_URIS,
  namespaceOf,
  type Tag,
} from "../../shared/markup/elements.ts";
import { withOrigin } from "../../dom/origins.ts";
import { wasEverChosen } from "../../libraries/happy-dom-internals.ts";
import { limitSize } from "./limits.ts";
import type { MarkupElement, MarkupNode, Namespace } from "../../shared/markup/tree.ts";
import { addWrittenStyle } from "./written-style.ts";

// The global `Node` is not there when a caller brings a DOM of its own.
const ELEMENT = 1;
const TEXT = 3;
const CDATA = 4;
const DOCUMENT = 9;
const FRAGMENT = 11;

const NAMESPACES: Record<string, Namespace> = {
  [NAMESPACE_URIS.svg]: "svg",
  [NAMESPACE_URIS.mathml]: "mathml",
};

/** Captures DOM nodes as they are now, live form state included. Later changes do not reach it. */
export function fromDom(nodes: Iterable<Node>): MarkupNode[] {
  const count = limitSize();

  function captureAll(list: Iterable<Node>, parent: Tag | undefined, depth: number): MarkupNode[] {
    const captured: MarkupNode[] = [];
    for (const node of list) {
      const { nodeType } = node;
      if (nodeType === ELEMENT) {
        captured.push(withOrigin(capture(node as Element, parent, depth + 1), node));
      } else if (nodeType === TEXT || nodeType === CDATA) {
        count(depth);
        captured.push(withOrigin({ type: "text", text: (node as Text).data }, node));
      } else if (nodeType === DOCUMENT || nodeType === FRAGMENT) {
        for (const child of captureAll(node.childNodes, parent, depth)) captured.push(child);
      }
    }
    return captured;
  }

  function capture(node: Element, parent: Tag | undefined, depth: number): MarkupElement {
    count(depth);
    const { localName, shadowRoot } = node;
    // Below a root the place decides, as it does for JSX: DOMs disagree on parsed MathML.
    const namespace = parent
      ? namespaceOf(localName, parent)
      : (NAMESPACES[node.namespaceURI ?? ""] ?? namespaceOf(localName, undefined));
    const element: MarkupElement = {
      type: "element",
      name:
        prefixOf(node, parent && namespace) +
        (namespace === "html" ? localName.toLowerCase() : localName),
      namespace,
      attributes: attributesOf(node, namespace),
      children: [],
    };
    element.children = captureAll(childrenOf(node, localName), element, depth);
    if (namespace === "html") addLiveState(element, node);
    addWrittenStyle(element, node);
    if (shadowRoot) {
      element.children.unshift({
        type: "element",
        name: "template",
        namespace: "html",
        attributes: { shadowrootmode: "open" },
        children: captureAll(shadowRoot.childNodes, element, depth + 1),
      });
    }
    if (!parent && node.parentElement?.closest("pre")) element.preformatted = true;
    return element;
  }

  return captureAll(nodes, undefined, 0);
}

/** A browser does not draw an HTML element among SVG shapes, or the reverse. Its name then says so. */
function prefixOf(node: Element, place: Namespace | undefined): string {
  const { html, svg } = NAMESPACE_URIS;
  if (place === "svg") return node.namespaceURI === html ? "html:" : "";
  // happy-dom parses the HTML in a <foreignObject> as SVG, so the parent must really be HTML.
  const isStray = place === "html" && node.namespaceURI === svg;
  return isStray && node.parentElement?.namespaceURI === html ? "svg:" : "";
}

function attributesOf(node: Element, namespace: Namespace): Record<string, string> {
  return Object.fromEntries(
    node
      .getAttributeNames()
      .map((name) => [
        namespace === "html" ? name.toLowerCase() : name,
        node.getAttribute(name) ?? [...node.attributes].find((each) => each.name === name)!.value,
      ]),
  );
}

function childrenOf(node: Element, name: string): Iterable<Node> {
  const content = name === "template" && (node as HTMLTemplateElement).content;
  // React appends to the template itself. happy-dom lists the content in both places.
  return content ? new Set([...content.childNodes, ...node.childNodes]) : node.childNodes;
}

function addLiveState(element: MarkupElement, node: Element): void {
  const { attributes } = element;
  const flag = (name: string, on: boolean): void => {
    if (on) attributes[name] = "";
    else delete attributes[name];
  };
  switch (element.name) {
    case "input": {
      const { type, value, checked } = node as HTMLInputElement;
      if (type === "checkbox" || type === "radio") flag("checked", checked);
      if (hasEditableValue(type) && (value || "value" in attributes)) attributes.value = value;
      break;
    }
    case "textarea": {
      const { value } = node as HTMLTextAreaElement;
      element.children = value ? [{ type: "text", text: value }] : [];
      // Vue mirrors the value in an attribute that means nothing.
      delete attributes.value;
      break;
    }
    case "select": {
      const { multiple, selectedIndex, options } = node as HTMLSelectElement;
      // Without this mark, a select with nothing chosen would read as showing its first option.
      if (!multiple && selectedIndex < 0 && options.length > 0) attributes.value = "";
      else delete attributes.value;
      break;
    }
    case "option":
      flag("selected", isSelected(node as HTMLOptionElement));
      break;
    case "audio":
    case "video":
      // Frameworks set the property, which does not reflect.
      if ((node as HTMLMediaElement).muted) attributes.muted = "";
  }
}

/**
 * When an option marked `selected` is inserted further down, happy-dom chooses the second one
 * instead. Nobody chose that option, which its internal dirty flag shows. A fact corrects the DOM
 * itself, but `diffMarkup` gets it as it is.
 */
function isSelected(option: HTMLOptionElement): boolean {
  const marked = option.hasAttribute("selected");
  if (option.selected === marked) return marked;
  const select = option.closest("select");
  const second = select?.selectedIndex === 1 && !select.multiple ? select.options[1] : undefined;
  if (!second || second.hasAttribute("selected")) return option.selected;
  const misled = wasEverChosen(second) === false && select!.querySelector("option[selected]");
  return misled ? marked : option.selected;
}
