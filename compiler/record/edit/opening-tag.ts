import type { JSXElement, Node } from "@babel/types";
import { attributeName } from "../../../runtime/shared/markup/prop-names.ts";
import type { Edit } from "../../../runtime/shared/recording.ts";
import { isAttribute } from "../../analyze/props.ts";
import { nameOf } from "../../syntax/jsx.ts";
import { rangeOf } from "../../syntax/walk.ts";
import { printAttribute, propName, type Attribute } from "../jsx/attribute.ts";
import { printOpeningTag } from "../jsx/element.ts";
import { layOut, placeAt } from "../layout.ts";
import { spliced, type Splice } from "../splice.ts";
import { lineBefore, startsLine } from "../style.ts";
import { asBlock, commentsBetween, type Expectation } from "./kept.ts";
import { editStyle } from "./style.ts";

interface Changes {
  /** `null` where the attribute goes. */
  replaced: Map<Node, Attribute | null>;
  added: Attribute[];
}

/** An element's opening tag, with its name and attributes as the edit has them. */
export function editOpeningTag(
  expectation: Expectation,
  node: JSXElement,
  edit: Edit,
  name: string,
): string {
  const { source, dialect } = expectation;
  const tag = node.openingElement;
  const { replaced, added } = changesOf(expectation, node, edit, name);
  const print = ({ doc }: Attribute, at: number): string =>
    layOut(doc, placeAt(source, at), dialect.style);

  const splices: Splice[] = [
    {
      ...rangeOf(tag.name),
      text: edit.rename === undefined ? source.slice(tag.name.start!, tag.name.end!) : name,
    },
  ];
  let previous: Node = tag.name;
  let hasComments = false;
  let isBehindComment = false;
  for (const attribute of tag.attributes) {
    const isAfterComment = source.slice(previous.end!, attribute.start!).trim() !== "";
    const replacement = replaced.get(attribute);
    const printed = replacement ? print(replacement, attribute.start!) : "";
    const saved = replacement === undefined ? [] : lostComments(expectation, attribute, printed);
    if (replacement || saved.length > 0) {
      splices.push({ ...rangeOf(attribute), text: [...saved, printed].join(" ").trimEnd() });
    }
    // After a line comment, the line break has to stay.
    isBehindComment = isAfterComment || (isBehindComment && replaced.get(previous) === null);
    if (replacement === null && saved.length === 0) {
      const spaces = /^\s*/.exec(source.slice(attribute.end!, tag.end!))![0].length;
      const range = isBehindComment
        ? {
            start: attribute.start!,
            end: attribute.end! + (attribute === tag.attributes.at(-1) ? 0 : spaces),
          }
        : { start: previous.end!, end: attribute.end! };
      splices.push({ ...range, text: "" });
    }
    hasComments ||= isAfterComment || saved.length > 0;
    previous = attribute;
  }
  const { lineEnd, indent } = placeAt(source, previous.start!);
  const gap = previous !== tag.name && startsLine(source, previous.start!) ? lineEnd + indent : " ";
  const text = added.map((attribute) => gap + print(attribute, previous.start!)).join("");
  splices.push({ start: previous.end!, end: previous.end!, text });
  const edited = spliced(source, rangeOf(tag), splices);

  const fits = (line: string): boolean =>
    !line.includes("\n") &&
    lineBefore(source, tag.start!).length + line.length <= dialect.style.printWidth;
  hasComments ||= /\/[/*]/.test(source.slice(previous.end!, tag.end!));
  if (hasComments || fits(edited) || !fits(source.slice(tag.start!, tag.end!))) return edited;

  // The tag has outgrown its line.
  const attributes = tag.attributes.flatMap((attribute): Attribute[] => {
    const replacement = replaced.get(attribute);
    if (replacement !== undefined) return replacement ? [replacement] : [];
    const isQuoted = isAttribute(attribute) && attribute.value?.type === "StringLiteral";
    return [{ doc: source.slice(attribute.start!, attribute.end!), isQuoted }];
  });
  const doc = printOpeningTag(name, [...attributes, ...added], tag.selfClosing);
  return layOut(doc, placeAt(source, tag.start!), dialect.style);
}

/** The comments inside an attribute that its new text lacks. */
function lostComments(expectation: Expectation, attribute: Node, text: string): string[] {
  return commentsBetween(expectation, rangeOf(attribute))
    .filter(({ start, end }) => !text.includes(expectation.source.slice(start!, end!)))
    .map(asBlock);
}

function changesOf(expectation: Expectation, node: JSXElement, edit: Edit, name: string): Changes {
  const { dialect } = expectation;
  const tag = { name, namespace: edit.namespace };
  const { attributes } = node.openingElement;
  const lastSpread = attributes.findLast((attribute) => !isAttribute(attribute));

  const changes: Changes = { replaced: new Map(), added: [] };
  for (const [key, value] of edit.attributes ?? []) {
    const written = attributes
      .filter(isAttribute)
      .filter((attribute) => isNamed(attributeName(nameOf(attribute), tag), key));
    for (const attribute of written) changes.replaced.set(attribute, null);
    const last = written.at(-1);
    // A later spread may hold the attribute too, and would win.
    const inPlace = last && last.start! > (lastSpread?.start ?? 0) ? last : undefined;
    if (value === null) {
      const prop = propName(tag, key, dialect) ?? key;
      if (lastSpread && !inPlace)
        changes.added.push({ doc: `${prop}={undefined}`, isQuoted: false });
      continue;
    }
    const attribute =
      (last && value && key === "style" && editStyle(expectation, last, value, edit)) ||
      printAttribute(tag, key, value, dialect, last && nameOf(last));
    if (inPlace) changes.replaced.set(inPlace, attribute);
    else changes.added.push(attribute);
  }
  return changes;
}

/** A pattern with the `i` flag has an `:ignoreCase` in its key that the prop's name lacks. */
function isNamed(name: string | undefined, key: string): boolean {
  return name === key || name === key.replace(/:regex:ignoreCase$/, ":regex");
}
