// happy-dom and jsdom each drop or garble some valid CSS, such as `100dvh`, `flex: 1 1 0` or a
// var() in `border`. So an element's style is also read as its component wrote it.
import { splitDeclarations, type Declaration } from "../../shared/markup/declarations.ts";
import type { MarkupElement } from "../../shared/markup/tree.ts";
import { styleChanges } from "../css/declarations.ts";
import { isValid } from "../css/grammar.ts";
import { styleText } from "./jsx-class-and-style.ts";
import { notedDeclarations } from "./style-writes.ts";

/** What each document makes of a style. */
const serialized = new WeakMap<Document, Map<string, string>>();
const MAX_SERIALIZED = 2000;

/** Chromium does not know the prefixes of other browsers. */
const FOREIGN_PREFIX = /^-(?:moz|ms|o)-/;

let propsKey = "";

/** Adds to a captured element the style that was written, and to its attribute what the DOM lost. */
export function addWrittenStyle(element: MarkupElement, node: Element): void {
  const attribute = String(element.attributes.style ?? "");
  const declarations = notedDeclarations(node, attribute) ?? reactDeclarations(node, attribute);
  const written = cssOf(declarations ?? []);
  if (!written || attribute === written || attribute === `${written};`) return;
  element.writtenStyle = written;

  const held = splitDeclarations(attribute).map((each) => cssOf([each]));
  const lost = declarations!.filter(
    (each) => !held.includes(cssOf([each])) && isLost(node.ownerDocument, each),
  );
  if (lost.length > 0) element.attributes.style = [...held, cssOf(lost)].join("; ");
}

/** Whether a DOM drops a declaration that a browser keeps, or turns it into one that means another thing. */
function isLost(document: Document, declaration: Declaration): boolean {
  const { property } = declaration;
  const value = declaration.value.replace(/\s*!\s*important$/i, "");
  const kept = splitDeclarations(replay(document, [{ property, value }]));
  if (kept.length === 0) return !FOREIGN_PREFIX.test(property) && isValid(property, value) === true;
  // Keywords and amounts keep their meaning. A garbled shorthand is like nothing that a person writes.
  if (!/["'(]/.test(value) || kept.length > 1 || kept[0]!.property !== property) return false;
  return styleChanges(`${property}: ${value}`, cssOf(kept)).length > 0;
}

/** Outside a fact no writes are noted, but React keeps an element's props on it under a private key. */
function reactDeclarations(node: Element, attribute: string): Declaration[] | undefined {
  if (!(propsKey in node)) {
    propsKey = Object.keys(node).find((key) => key.startsWith("__reactProps$")) ?? propsKey;
  }
  const style = (Reflect.get(node, propsKey) as { style?: unknown } | undefined)?.style;
  if (typeof style !== "object" || style === null) return undefined;
  const declarations = splitDeclarations(styleText(style));
  // An effect may have changed the style since React set it.
  return replay(node.ownerDocument, declarations) === attribute ? declarations : undefined;
}

/** The attribute that a spare element gets from these declarations. */
function replay(document: Document, declarations: Declaration[]): string {
  let known = serialized.get(document);
  if (!known || known.size >= MAX_SERIALIZED) serialized.set(document, (known = new Map()));
  const written = cssOf(declarations);
  if (!known.has(written)) {
    const spare = document.createElement("div");
    for (const { property, value } of declarations) {
      if (property.startsWith("--")) spare.style.setProperty(property, value);
      else Reflect.set(spare.style, property, value);
    }
    known.set(written, spare.getAttribute("style") ?? "");
  }
  return known.get(written)!;
}

function cssOf(declarations: readonly Declaration[]): string {
  return declarations.map(({ property, value }) => `${property}: ${value}`).join("; ");
}
