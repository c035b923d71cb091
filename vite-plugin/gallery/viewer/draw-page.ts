// Pages are built node by node. Parsing HTML would rearrange what a framework may well render,
// such as a <div> inside a <p>.
import {
  INDETERMINATE,
  type CapturedPage,
  type PageElement,
} from "../../../runtime/shared/gallery.ts";
import { ASSET_PREFIX, type Gallery } from "../data.ts";

const NAMESPACES = {
  html: "http://www.w3.org/1999/xhtml",
  svg: "http://www.w3.org/2000/svg",
  mathml: "http://www.w3.org/1998/Math/MathML",
};

const ASSET = new RegExp(`${ASSET_PREFIX}(\\d+)`, "g");

/** Replaces the document's content with a page, and returns the elements that the page marks. */
export function drawPage(
  frame: Document,
  { nodes, assets }: Gallery,
  sheets: number[],
  { root, marks }: CapturedPage,
): Element[] {
  const paths = new Set(marks.map((path) => path.join("/")));
  const marked: Element[] = [];
  const withAssets = (text: string): string =>
    text.replace(ASSET, (whole, index: string) => assets[Number(index)] ?? whole);

  function draw(id: number, parent: Element | DocumentFragment, path: string): void {
    const node = nodes[id]!;
    if (typeof node === "string") {
      return parent.append(/^style$/i.test(parent.nodeName) ? withAssets(node) : node);
    }
    const element = shadowRootFor(node, parent) ?? parent.appendChild(create(node));
    for (const [index, child] of node.children.entries()) {
      draw(child, element, path ? `${path}/${index}` : String(index));
    }
    if (!("localName" in element)) return;
    showState(element);
    if (paths.has(path)) marked.push(element);
  }

  function create({ name, namespace, attributes }: PageElement): Element {
    const element =
      attempt(() => frame.createElementNS(NAMESPACES[namespace ?? "html"], name)) ??
      frame.createElement("span");
    for (const [attribute, value] of Object.entries(attributes)) {
      attempt(() => element.setAttribute(attribute, withAssets(value)));
    }
    return element;
  }

  const html = frame.createDocumentFragment();
  draw(root, html, "");
  const imported = frame.createDocumentFragment();
  for (const sheet of sheets) draw(sheet, imported, "sheet");
  // As in the app, what a library adds while it renders comes after the imported sheets.
  html.querySelector("head")!.prepend(imported);
  frame.documentElement.replaceWith(html);
  // A dialog that fades in would otherwise do so at every step. An endless animation throws.
  for (const animation of frame.getAnimations()) attempt(() => animation.finish());
  return marked;
}

function shadowRootFor(
  node: PageElement,
  host: Element | DocumentFragment,
): ShadowRoot | undefined {
  if (node.name !== "template" || !("shadowrootmode" in node.attributes)) return undefined;
  return attempt(() => (host as Element).attachShadow({ mode: "open" }));
}

/** Sets the form state that no attribute can. */
function showState(element: Element): void {
  if (element.hasAttribute(INDETERMINATE)) (element as HTMLInputElement).indeterminate = true;
  const value = element.getAttribute("value");
  if (value !== null && /^(?:select|textarea)$/.test(element.localName)) {
    (element as HTMLSelectElement | HTMLTextAreaElement).value = value;
  }
}

/** A simulated DOM accepts some names and shadow hosts that a browser refuses. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
