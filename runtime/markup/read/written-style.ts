// happy-dom and jsdom each drop or garble some valid CSS, such as `100dvh`, `flex: 1 1 0` or a
// var() in `border`. React keeps an element's props on it, so what was written can be recovered.
import { styleChanges } from "../css/declarations.ts";
import { styleText } from "./jsx-class-and-style.ts";

/** What each document makes of a style. */
const serialized = new WeakMap<Document, Map<string, string>>();
const MAX_SERIALIZED = 2000;

let propsKey = "";

/** The style that the component gave, and what effects set since, if the attribute reads differently. */
export function writtenStyle(node: Element, attribute: string): string | undefined {
  const style = propsOf(node)?.style;
  if (typeof style !== "object" || style === null) return undefined;
  const written = styleText(style);
  if (attribute === written || attribute === `${written};`) return undefined;
  // An effect may have changed the style since React set it.
  const replayed = replay(node.ownerDocument, style, written);
  const changes = replayed === attribute ? [] : styleChanges(replayed, attribute);
  if (changes.length === 0) return written;
  const later = [...new Set(changes.flatMap(({ actual }) => actual ?? []))];
  // What was taken away, or set in another order, cannot be said by adding to the style.
  const isAddition = styleChanges([replayed, ...later].join(";"), attribute).length === 0;
  return isAddition ? overridden(style, later) : undefined;
}

function overridden(style: object, later: readonly string[]): string {
  const nameOf = (declaration: string): string => declaration.split(":")[0]!;
  const replaced = new Set(later.map(nameOf));
  const staying = Object.entries(style)
    .map(([key, value]) => styleText({ [key]: value }))
    .filter((declaration) => declaration && !replaced.has(nameOf(declaration)));
  return [...staying, ...later].join("; ");
}

function propsOf(node: Element): { style?: unknown } | undefined {
  if (!(propsKey in node)) {
    propsKey = Object.keys(node).find((key) => key.startsWith("__reactProps$")) ?? propsKey;
  }
  return Reflect.get(node, propsKey) as { style?: unknown } | undefined;
}

/** Sets the declarations on a spare element, the way React does. */
function replay(document: Document, style: object, written: string): string {
  let known = serialized.get(document);
  if (!known || known.size >= MAX_SERIALIZED) serialized.set(document, (known = new Map()));
  if (!known.has(written)) {
    const spare = document.createElement("div");
    for (const [key, given] of Object.entries(style)) {
      const value = styleText({ [key]: given })
        .replace(/^[^:]*:/, "")
        .trim();
      if (key.startsWith("--")) spare.style.setProperty(key, value);
      else if (value) Reflect.set(spare.style, key, value);
    }
    known.set(written, spare.getAttribute("style") ?? "");
  }
  return known.get(written)!;
}
