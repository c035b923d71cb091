// Puts the HTML of a change into the `html` prop of an expectation.
import type { JSXElement } from "@babel/types";
import type { Line } from "../../runtime/shared/recording.ts";
import { isAttribute } from "../analyze/props.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import { escapeText, jsxString, stringLiteral } from "./literals.ts";
import { Refusal, type Splice } from "./splice.ts";
import { indentAt, type SourceFile, type Style } from "./style.ts";

/** Rewrites the string of an `<ExpectedOutput html>`, in the form that it has. */
export function replaceHtml(
  { source, style }: SourceFile,
  node: JSXElement,
  lines?: Line[],
): Splice {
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
  const code = isShort
    ? stringLiteral(html, literal === value ? style.quote : quote)
    : htmlTemplate(lines, style, indentAt(source, literal.start!));
  if (literal !== value) return { ...rangeOf(literal), text: code };
  return { ...rangeOf(value), text: (isShort && jsxString(html, quote)) || `{${code}}` };
}

export function htmlTemplate(lines: readonly Line[], style: Style, indent: string): string {
  const escape = (html: string): string => escapeText(html).replace(/`|\$(?=\{)/g, "\\$&");
  const code = lines
    .filter(({ html }) => html)
    .map(({ depth, html }) => `\n${indent}${style.indent.repeat(depth)}${escape(html)}`);
  return `\`${code.join("")}${code.length > 0 ? `\n${indent}` : ""}\``;
}
