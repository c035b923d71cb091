import { descendantsOf, isNewElement } from "../../runtime/shared/recording.ts";
import type { Change, NewElement } from "../../runtime/shared/recording.ts";
import type { Fact } from "../analyze/model.ts";
import { isComment } from "../syntax/jsx.ts";
import { isJsxAttribute, propName } from "./attribute.ts";
import { htmlTemplate } from "./html.ts";
import { isTypedTag } from "./jsx-types.ts";
import { isJsxTag } from "./opening-tag.ts";
import { printElement } from "./print.ts";
import type { Splice } from "./splice.ts";
import { indentAt, startsLine, type SourceFile } from "./style.ts";

/** Gives a fact an expectation after its last step. It only inserts. */
export async function addExpectation(
  file: SourceFile,
  fact: Fact,
  tag: string,
  change: Change,
): Promise<Splice> {
  const [{ source, style }, { node, steps }] = [file, fact];
  const last = node.children.findLast((child) => child.type === "JSXElement" || isComment(child))!;
  const close = node.closingElement!.start!;
  const ownLine = steps.findLast((step) => startsLine(source, step.node.start!));
  const outer = indentAt(source, node.start!);
  const inner = ownLine ? indentAt(source, ownLine.node.start!) : outer + style.indent;

  const block = `\n${inner}${await expectation(file, tag, change, inner)}`;
  const restOfLine = source.slice(last.end!, close).search(/[\r\n]/);
  if (restOfLine < 0) return { start: last.end!, end: last.end!, text: `${block}\n${outer}` };
  return { start: last.end! + restOfLine, end: last.end! + restOfLine, text: block };
}

async function expectation(
  file: SourceFile,
  tag: string,
  { edits, outline, html }: Change,
  indent: string,
): Promise<string> {
  const start = outline ? [`<${tag}`, "outline"] : [`<${tag}`];
  const elements = descendantsOf(edits).filter(isNewElement);
  if (!html || elements.every((element) => suitsJsx(element, file)))
    return printElement(
      file,
      [`${start.join(" ")}>`, `</${tag}>`],
      edits[0].children ?? [],
      indent,
    );
  const inner = indent + file.style.indent;
  const props = [...start, `html={${htmlTemplate(html, file.style, inner)}}`];
  return `${props.join(`\n${inner}`)}\n${indent}/>`;
}

function suitsJsx(element: NewElement, file: SourceFile): boolean {
  return (
    (file.typescript ? isTypedTag(element) : isJsxTag(element.name)) &&
    element.attributes.every(
      ([name]) => isJsxAttribute(element, name) || propName(element, name, file),
    )
  );
}
