import { builders } from "prettier/doc";
import type { Change, NewElement, Piece } from "../../runtime/shared/recording.ts";
import type { Fact } from "../analyze/model.ts";
import { isComment } from "../syntax/jsx.ts";
import { htmlTemplate, toHtml } from "./html/print.ts";
import { readsBackAs } from "./html/read.ts";
import { isJsxAttribute, propName } from "./jsx/attribute.ts";
import { isJsxTag, itemsOf, printElement } from "./jsx/element.ts";
import { isTypedTag } from "./jsx/typed-names.ts";
import { layOut, type Doc } from "./layout.ts";
import type { Splice } from "./splice.ts";
import { indentAt, lineEndAt, startsLine, type Dialect } from "./style.ts";

const { hardline, indent } = builders;

type Addition = Extract<Change, { kind: "add" }>;

/** Gives a fact an expectation after its last step. It only inserts. */
export function addExpectation(
  source: string,
  { node, steps }: Fact,
  tag: string,
  change: Addition,
  dialect: Dialect,
): Splice {
  const last = node.children.findLast((child) => child.type === "JSXElement" || isComment(child))!;
  const close = node.closingElement!.start!;
  const ownLine = steps.findLast((step) => startsLine(source, step.node.start!));
  const outer = indentAt(source, node.start!);
  const inner = ownLine ? indentAt(source, ownLine.node.start!) : outer + dialect.style.indent;
  const lineEnd = lineEndAt(source, last.end!);

  const place = { indent: inner, before: inner, lineEnd };
  const block = lineEnd + inner + layOut(expectation(tag, change, dialect), place, dialect.style);
  const restOfLine = source.slice(last.end!, close).search(/[\r\n]/);
  if (restOfLine < 0) return { start: last.end!, end: last.end!, text: block + lineEnd + outer };
  return { start: last.end! + restOfLine, end: last.end! + restOfLine, text: block };
}

function expectation(tag: string, { output, outline }: Addition, dialect: Dialect): Doc {
  const isSayable = (piece: Piece): boolean =>
    piece.type !== "element" || (suitsJsx(piece, dialect) && piece.children.every(isSayable));
  if (output.every(isSayable) || !readsBackAs(toHtml(output), output)) {
    return printElement(
      tag,
      outline ? [{ doc: "outline", isQuoted: false }] : [],
      itemsOf(output, dialect, () => []),
      dialect,
    );
  }
  const kind = outline ? [hardline, "outline"] : "";
  return ["<", tag, indent([kind, hardline, "html={", htmlTemplate(output), "}"]), hardline, "/>"];
}

function suitsJsx(element: NewElement, dialect: Dialect): boolean {
  return (
    (dialect.typescript ? isTypedTag(element) : isJsxTag(element.name)) &&
    element.attributes.every(
      ([name]) => isJsxAttribute(element, name) || propName(element, name, dialect),
    )
  );
}
