import { descendantsOf, isNewElement } from "../../runtime/shared/recording.ts";
import type { Change, NewElement } from "../../runtime/shared/recording.ts";
import type { Fact } from "../analyze/model.ts";
import { isComment } from "../syntax/jsx.ts";
import { isJsxAttribute, propName } from "./attribute.ts";
import { htmlTemplate } from "./html.ts";
import { isTypedTag } from "./jsx-types.ts";
import { layOut } from "./layout.ts";
import { isJsxTag, printNew } from "./new-markup.ts";
import { indentAt, startsLine, type SourceFile } from "./source-file.ts";
import type { Splice } from "./splice.ts";

/** Gives a fact an expectation after its last step. It only inserts. */
export async function addExpectation(
  file: SourceFile,
  { node, steps }: Fact,
  name: string,
  { edits, outline, html }: Change,
): Promise<Splice> {
  const { source, style } = file;
  const ownLine = steps.findLast((step) => startsLine(source, step.node.start!));
  const outer = indentAt(source, node.start!);
  const inner = ownLine ? indentAt(source, ownLine.node.start!) : outer + style.indent;

  const open = outline ? `<${name} outline` : `<${name}`;
  const elements = descendantsOf(edits).filter(isNewElement);
  const code =
    html && !elements.every((element) => suitsJsx(element, file))
      ? `${open} html={${htmlTemplate(html, style, inner + style.indent)}} />`
      : printNew(file, { name, children: edits[0].children ?? [] }, `${open}>`);
  const text = `\n${inner}${await layOut(file, code, inner)}`;

  const { end } = node.children.findLast(
    (child) => child.type === "JSXElement" || isComment(child),
  )!;
  const restOfLine = source.slice(end!, node.closingElement!.start!).search(/[\r\n]/);
  const at = end! + Math.max(0, restOfLine);
  return { start: at, end: at, text: restOfLine < 0 ? `${text}\n${outer}` : text };
}

function suitsJsx(element: NewElement, file: SourceFile): boolean {
  return (
    (file.typescript ? isTypedTag(element) : isJsxTag(element.name)) &&
    element.attributes.every(
      ([name]) => isJsxAttribute(element, name) || propName(element, name, file),
    )
  );
}
