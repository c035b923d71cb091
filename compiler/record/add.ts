import { descendantsOf, isNewElement } from "../../runtime/shared/recording.ts";
import type { Change, NewElement } from "../../runtime/shared/recording.ts";
import type { Fact } from "../analyze/model.ts";
import { isComment } from "../syntax/jsx.ts";
import { isJsxAttribute, propName } from "./attribute.ts";
import { htmlTemplate, readsBack } from "./html.ts";
import { isTypedTag } from "./jsx-types.ts";
import { layOut, type Doc } from "./layout.ts";
import { isJsxTag } from "./opening-tag.ts";
import { printExpectation } from "./print.ts";
import type { Splice } from "./splice.ts";
import { indentAt, lineEndAt, startsLine, type SourceFile } from "./style.ts";

/** Gives a fact an expectation after its last step. It only inserts. */
export function addExpectation(file: SourceFile, fact: Fact, tag: string, change: Change): Splice {
  const [{ source, style }, { node, steps }] = [file, fact];
  const last = node.children.findLast((child) => child.type === "JSXElement" || isComment(child))!;
  const close = node.closingElement!.start!;
  const ownLine = steps.findLast((step) => startsLine(source, step.node.start!));
  const outer = indentAt(source, node.start!);
  const inner = ownLine ? indentAt(source, ownLine.node.start!) : outer + style.indent;
  const lineEnd = lineEndAt(source, last.end!);

  const place = { indent: inner, before: inner, lineEnd };
  const block = lineEnd + inner + layOut(expectation(file, tag, change), place, style);
  const restOfLine = source.slice(last.end!, close).search(/[\r\n]/);
  if (restOfLine < 0) return { start: last.end!, end: last.end!, text: block + lineEnd + outer };
  return { start: last.end! + restOfLine, end: last.end! + restOfLine, text: block };
}

function expectation(file: SourceFile, tag: string, { edits, outline }: Change): Doc {
  const [{ children = [] }] = edits;
  const props = outline ? [{ doc: "outline" }] : [];
  const elements = descendantsOf(edits).filter(isNewElement);
  if (elements.every((element) => suitsJsx(element, file)) || !readsBack(children)) {
    return printExpectation(file, tag, props, children);
  }
  const html = { doc: ["html={", htmlTemplate(children), "}"], gap: "\n" };
  return printExpectation(file, tag, [...props, html], []);
}

function suitsJsx(element: NewElement, file: SourceFile): boolean {
  return (
    (file.typescript ? isTypedTag(element) : isJsxTag(element.name)) &&
    element.attributes.every(
      ([name]) => isJsxAttribute(element, name) || propName(element, name, file),
    )
  );
}
