// Puts the HTML of a change into the `html` prop of an expectation.
import type { JSXElement } from "@babel/types";
import type { Line } from "../../runtime/shared/recording.ts";
import { isAttribute } from "../analyze/props.ts";
import { escapeText, jsxString, stringLiteral } from "../print/literals.ts";
import type { Style } from "../print/style.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import { indentAt, type SourceFile } from "./source-file.ts";
import { Refusal, spliced } from "./splice.ts";

/** An `<ExpectedOutput html>` with a new string, in the form that the old one has. */
export function replaceHtml(file: SourceFile, node: JSXElement, lines?: Line[]): string {
  const { source, style } = file;
  const prop = node.openingElement.attributes.findLast(
    (attribute) => !isAttribute(attribute) || nameOf(attribute) === "html",
  );
  const [value, old] = prop && isAttribute(prop) ? [prop.value, literalOf(prop)] : [];
  if (!value || typeof old !== "string") {
    throw new Refusal(
      "Its `html` is computed, and only a literal string can be updated. Change the value where it comes from.",
    );
  }
  if (!lines) {
    throw new Refusal(
      "An HTML parser would not read the output back as it is, as with a <div> in a <p>. Remove `html` and update again, to get JSX.",
    );
  }
  const html = lines.map((line) => line.html).join("");
  const literal = value.type === "JSXExpressionContainer" ? value.expression : value;
  const quote = source[literal.start!] === "'" ? "'" : '"';
  const isShort =
    literal.type !== "TemplateLiteral" &&
    html.length <= Math.max(style.prettier.printWidth, old.length * 2) &&
    !old.includes("\n");
  // Prettier gives a prop with several lines a line of its own.
  const indent = file.isLaidOutLater
    ? indentAt(source, node.start!) + style.indent
    : indentAt(source, literal.start!);
  const code = isShort
    ? stringLiteral(html, literal === value ? style.quote : quote)
    : htmlTemplate(lines, style, indent);
  const text = literal === value ? (isShort && jsxString(html, quote)) || `{${code}}` : code;
  return spliced(source, rangeOf(node), [{ ...rangeOf(literal), text }]);
}

export function htmlTemplate(lines: readonly Line[], style: Style, indent: string): string {
  const escape = (html: string): string => escapeText(html).replace(/`|\$(?=\{)/g, "\\$&");
  const code = lines
    .filter(({ html }) => html)
    .map(({ depth, html }) => `\n${indent}${style.indent.repeat(depth)}${escape(html)}`);
  return `\`${code.join("")}${code.length > 0 ? `\n${indent}` : ""}\``;
}
