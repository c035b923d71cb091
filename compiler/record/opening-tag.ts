// Edits an opening tag. What is written in it and still holds keeps its spelling.
import type { Comment, JSXElement, JSXOpeningElement, Node } from "@babel/types";
import { attributeName } from "../../runtime/shared/markup/prop-names.ts";
import type { Edit } from "../../runtime/shared/recording.ts";
import { isAttribute } from "../analyze/props.ts";
import { nameOf } from "../syntax/jsx.ts";
import { contains } from "../syntax/walk.ts";
import { printAttribute, propName } from "./attribute.ts";
import { inLayoutOf } from "./layout.ts";
import { jsxTag } from "./new-markup.ts";
import { gapBefore, indentAt, sourceOf, type SourceFile } from "./source-file.ts";
import { editStyle, keyOf, objectIn } from "./style-object.ts";
import { asBlock, commentsIn } from "./written.ts";

export function changesTag({ name, attributes }: Edit): boolean {
  return name !== undefined || attributes.length > 0;
}

/** A written opening tag, with its name and attributes as the edit has them. What stays keeps its line. */
export async function editOpeningTag(
  file: SourceFile,
  node: JSXElement,
  edit: Edit,
  isEmpty: boolean,
): Promise<string> {
  const tag = node.openingElement;
  if (!changesTag(edit) && tag.selfClosing === isEmpty) return sourceOf(file, tag);
  const name = edit.name === undefined ? nameOf(node) : jsxTag(edit.name);
  const { replaced, added } = changesOf(file, node, { ...edit, name });
  const isLoose = (comment: Comment): boolean =>
    !tag.attributes.some((each) => contains(each, comment));
  const pieces = [...tag.attributes, ...commentsIn(file, tag).filter(isLoose)];

  // `due` is a line break that the next piece must get: that of a removed one, or one after a `//`.
  let [code, due, isInComment] = [`<${name}`, "", false];
  const put = (gap: string, text: string): void => {
    if (gap.includes("\n")) due = gap;
    if (text) [code, due, isInComment] = [code + (due || gap || " ") + text, "", false];
  };
  for (const piece of pieces.sort((a, b) => a.start! - b.start!)) {
    put(gapBefore(file, piece.start!), replaced.get(piece as Node) ?? sourceOf(file, piece));
    if (piece.type === "CommentLine")
      [due, isInComment] = [`\n${indentAt(file.source, piece.start!)}`, true];
  }
  for (const text of added)
    put(gapBefore(file, tag.attributes.at(-1)?.start ?? tag.name.end!), text);

  const written = gapBefore(file, tag.end! - (tag.selfClosing ? 2 : 1));
  const lastGap = isInComment && !written.includes("\n") ? due : written;
  const isSame = tag.selfClosing === isEmpty || lastGap.includes("\n");
  code += (isSame ? lastGap : isEmpty ? " " : "") + (isEmpty ? "/>" : ">");
  return inLayoutOf(file, tag, () => code);
}

/** What takes the place of each attribute that changes, and what follows them all. */
function changesOf(
  file: SourceFile,
  { openingElement: { attributes } }: JSXElement,
  edit: Edit & { name: string },
): { replaced: Map<Node, string>; added: string[] } {
  const lastSpread = attributes.findLast((attribute) => propOf(attribute) === undefined);
  const [replaced, added] = [new Map<Node, string>(), [] as string[]];
  for (const [key, value] of edit.attributes) {
    const written = attributes.filter((each) =>
      isNamed(attributeName(propOf(each) ?? "", edit), key),
    );
    for (const attribute of written) replaced.set(attribute, withComments(file, attribute));
    const last = written.at(-1);
    // A later spread may hold the attribute too, and would win.
    const isInPlace = last && last.start! > (lastSpread?.start ?? 0);
    if (value === null) {
      const prop = propName(edit, key, file) ?? key;
      if (lastSpread && !isInPlace) added.push(`${prop}={undefined}`);
      continue;
    }
    const own = last && isAttribute(last) ? last : undefined;
    const style = own && value && key === "style" && editStyle(file, own, value, edit.keptStyles);
    const attribute = style || printAttribute(edit, key, value, file, own && nameOf(own));
    if (isInPlace) replaced.set(last, withComments(file, last, attribute));
    else added.push(attribute);
  }
  return { replaced, added };
}

/** The name of a prop. A spread has one if it is of a single member, as the recorder writes it. */
function propOf(attribute: JSXOpeningElement["attributes"][number]): string | undefined {
  if (isAttribute(attribute)) return nameOf(attribute);
  const [member, other] = objectIn(attribute.argument)?.properties ?? [];
  return member && !other ? keyOf(member) : undefined;
}

/** The comments inside a written attribute that its replacement lacks, and then that replacement. */
function withComments(file: SourceFile, written: Node, replacement = ""): string {
  const lost = commentsIn(file, written).filter(
    (each) => !replacement.includes(sourceOf(file, each)),
  );
  return [...lost.map(asBlock), replacement].join(" ").trimEnd();
}

/** A pattern with the `i` flag has an `:ignoreCase` in its key that the prop's name lacks. */
function isNamed(name: string | undefined, key: string): boolean {
  return name === key || name === key.replace(/:regex:ignoreCase$/, ":regex");
}
