import { builders } from "prettier/doc";
import type { Kept, NewElement, Piece } from "../../../runtime/shared/recording.ts";
import type { Doc } from "../layout.ts";
import { Refusal } from "../refusal.ts";
import { printAttribute, type Attribute } from "./attribute.ts";
import { enclose, rowOf, textItems, type Item } from "./children.ts";
import type { Dialect } from "../style.ts";

const { group, indent, line, softline } = builders;

/** Gives a child that the file already has, as it is written. */
type KeptItems = (piece: Kept) => Item[];

/** Whether JSX would read the name as an element's, and not as a component's. */
export function isJsxTag(name: string): boolean {
  return /^[a-z][\w-]*(?::[a-z_][\w-]*)?$/i.test(name) && /^[a-z]/.test(name);
}

export function jsxTag(name: string): string {
  if (isJsxTag(name)) return name;
  throw new Refusal(
    `JSX cannot spell the tag ${JSON.stringify(name)}. Give the expectation \`html\` instead of children.`,
  );
}

export function itemsOf(pieces: readonly Piece[], dialect: Dialect, kept: KeptItems): Item[] {
  return pieces.flatMap((piece) => {
    if (piece.type === "text") return textItems(piece.text, dialect.style);
    return piece.type === "kept" ? kept(piece) : [elementItem(piece, dialect, kept)];
  });
}

function elementItem(element: NewElement, dialect: Dialect, kept: KeptItems): Item {
  const attributes = element.attributes.map(([name, value]) =>
    printAttribute(element, name, value, dialect),
  );
  const items = itemsOf(element.children, dialect, kept);
  const doc = printElement(jsxTag(element.name), attributes, items, dialect);
  return { kind: items.length > 0 ? "element" : "empty element", doc };
}

export function printElement(
  name: string,
  attributes: readonly Attribute[],
  items: readonly Item[],
  { style }: Dialect,
): Doc {
  const open = printOpeningTag(name, attributes, items.length === 0);
  if (items.length === 0) return open;
  return enclose(open, rowOf(items, style), `</${name}>`, style, attributes.length > 1);
}

export function printOpeningTag(
  name: string,
  attributes: readonly Attribute[],
  empty: boolean,
): Doc {
  if (attributes.length <= 1 && attributes.every(({ isQuoted }) => isQuoted)) {
    const docs = attributes.map(({ doc }) => [" ", doc]);
    return ["<", name, docs, empty ? " />" : ">"];
  }
  const docs = attributes.map(({ doc }) => [line, doc]);
  return group(["<", name, indent(docs), empty ? [line, "/>"] : [softline, ">"]]);
}
