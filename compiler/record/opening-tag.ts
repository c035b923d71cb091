// Prints an opening tag, new or edited. What is written in it and still holds keeps its spelling.
import type { JSXElement, JSXOpeningElement, Node } from "@babel/types";
import { builders } from "prettier/doc";
import { attributeName } from "../../runtime/shared/markup/prop-names.ts";
import type { Edit, NewElement } from "../../runtime/shared/recording.ts";
import { isAttribute } from "../analyze/props.ts";
import { nameOf } from "../syntax/jsx.ts";
import { printAttribute, propName, type Attribute } from "./attribute.ts";
import { isByHand, replace, verbatim, type Doc } from "./layout.ts";
import { Refusal } from "./splice.ts";
import { editStyle } from "./style-object.ts";
import type { SourceFile } from "./style.ts";
import { asBlock, commentsIn } from "./written.ts";

const { breakParent, group, hardline, indent, join, line, literalline, softline } = builders;

/** Whether JSX would read the name as an element's, and not as a component's. */
export function isJsxTag(name: string): boolean {
  return /^[a-z][\w-]*(?::[a-zA-Z_][\w-]*)?$/.test(name);
}

export function jsxTag(name: string): string {
  if (isJsxTag(name)) return name;
  throw new Refusal(
    `JSX cannot spell the tag ${JSON.stringify(name)}. Give the expectation \`html\` instead of children.`,
  );
}

export function changesTag({ name, attributes }: Edit): boolean {
  return name !== undefined || attributes.length > 0;
}

export function printAttributes(file: SourceFile, element: NewElement): Attribute[] {
  return element.attributes.map(([name, value]) => printAttribute(element, name, value, file));
}

export function openingTag(name: string, attributes: readonly Attribute[], isEmpty: boolean): Doc {
  const isBroken = ({ gap = "" }: Attribute): boolean => /[\r\n]/.test(gap);
  const isPlain =
    attributes.length <= 1 && attributes.every((each) => each.isQuoted && !isBroken(each));
  const [space, edge] = isPlain ? [" ", ""] : [line, softline];
  const docs = attributes.map((each) => [
    isBroken(each) ? hardline : [each.gap?.slice(1) ?? "", space],
    each.doc,
  ]);
  return group(["<", name, indent(docs), isEmpty ? [space, "/>"] : [edge, ">"]]);
}

/** A written opening tag, with its name and attributes as the edit has them. A layout by hand stays. */
export function editOpeningTag(
  file: SourceFile,
  node: JSXElement,
  edit: Edit,
  isEmpty: boolean,
): Doc {
  const tag = node.openingElement;
  if (!changesTag(edit) && tag.selfClosing === isEmpty) return verbatim(file, tag);
  const name = edit.name === undefined ? nameOf(node) : jsxTag(edit.name);
  const { replaced, added } = changesOf(file, node, { ...edit, name });
  const attributes = [...attributesOf(file, tag, replaced), ...added];
  const old = attributesOf(file, tag, new Map());
  // Only Prettier's layout is sure to end the line after a line comment.
  const hasLineComment = commentsIn(file, tag, tag.attributes).some(
    ({ type }) => type === "CommentLine",
  );
  if (hasLineComment || !isByHand(file, tag, openingTag(nameOf(node), old, tag.selfClosing)))
    return openingTag(name, attributes, isEmpty);

  const spaced = (gap = old.at(-1)?.gap || " "): Doc => join(literalline, gap.split(/\r\n?|\n/));
  const end = isEmpty ? "/>" : ">";
  const lastGap =
    tag.selfClosing === isEmpty ? gapBefore(file, tag.end! - end.length) : isEmpty ? " " : "";
  return [
    "<",
    name,
    attributes.map(({ gap, doc }) => [spaced(gap || undefined), doc]),
    spaced(lastGap),
    end,
  ];
}

/** The attributes and comments of a written tag, some of which are replaced. */
function attributesOf(
  file: SourceFile,
  tag: JSXOpeningElement,
  replaced: ReadonlyMap<Node, Attribute[]>,
): Attribute[] {
  const attributes: Attribute[] = [];
  const written = [...tag.attributes, ...commentsIn(file, tag, tag.attributes)];
  for (const piece of written.sort((a, b) => a.start! - b.start!)) {
    const gap = gapBefore(file, piece.start!);
    const last = attributes.at(-1);
    if (piece.type === "JSXAttribute" || piece.type === "JSXSpreadAttribute") {
      const isQuoted = isAttribute(piece) && piece.value?.type === "StringLiteral";
      const docs = replaced.get(piece) ?? [{ doc: verbatim(file, piece), isQuoted }];
      attributes.push(...docs.map((each) => ({ ...each, gap })));
    } else if (piece.type === "CommentBlock") attributes.push({ doc: verbatim(file, piece), gap });
    else {
      // A line comment stays behind what it follows, and ends that line.
      const lead = last && !/[\r\n]/.test(gap) ? attributes.pop()! : { doc: "", gap };
      const doc = [lead.doc, lead === last ? gap : "", verbatim(file, piece), breakParent];
      attributes.push({ doc, gap: lead.gap });
    }
  }
  return attributes;
}

/** The white space in front of an offset. */
function gapBefore({ source }: SourceFile, offset: number): string {
  return source.slice(source.slice(0, offset).trimEnd().length, offset);
}

/** What takes the place of each attribute that changes, and what follows them all. */
function changesOf(
  file: SourceFile,
  { openingElement: { attributes } }: JSXElement,
  edit: Edit & { name: string },
): { replaced: Map<Node, Attribute[]>; added: Attribute[] } {
  const lastSpread = attributes.findLast((attribute) => !isAttribute(attribute));
  const [replaced, added] = [new Map<Node, Attribute[]>(), [] as Attribute[]];
  for (const [key, value] of edit.attributes) {
    const written = attributes
      .filter(isAttribute)
      .filter((attribute) => isNamed(attributeName(nameOf(attribute), edit), key));
    for (const attribute of written) replaced.set(attribute, withComments(file, attribute));
    const last = written.at(-1);
    // A later spread may hold the attribute too, and would win.
    const isInPlace = last && last.start! > (lastSpread?.start ?? 0);
    if (value === null) {
      const prop = propName(edit, key, file) ?? key;
      if (lastSpread && !isInPlace) added.push({ doc: `${prop}={undefined}` });
      continue;
    }
    const doc = last && value && key === "style" && editStyle(file, last, value, edit.keptStyles);
    const attribute = doc ? { doc } : printAttribute(edit, key, value, file, last && nameOf(last));
    if (isInPlace) replaced.set(last, withComments(file, last, attribute));
    else added.push(attribute);
  }
  return { replaced, added };
}

/** The comments inside a written attribute that its replacement lacks, and then that replacement. */
function withComments(file: SourceFile, written: Node, replacement?: Attribute): Attribute[] {
  const { text } = replace(file, written, replacement?.doc ?? "");
  const lost = commentsIn(file, written)
    .filter(({ start, end }) => !text.includes(file.source.slice(start!, end!)))
    .map((comment) => ({ doc: verbatim(file, comment, asBlock(comment)) }));
  return replacement ? [...lost, replacement] : lost;
}

/** A pattern with the `i` flag has an `:ignoreCase` in its key that the prop's name lacks. */
function isNamed(name: string | undefined, key: string): boolean {
  return name === key || name === key.replace(/:regex:ignoreCase$/, ":regex");
}
