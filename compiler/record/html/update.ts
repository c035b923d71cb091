import type { JSXElement } from "@babel/types";
import type { Piece } from "../../../runtime/shared/recording.ts";
import { isAttribute } from "../../analyze/props.ts";
import { literalOf, nameOf } from "../../syntax/jsx.ts";
import { rangeOf } from "../../syntax/walk.ts";
import { layOut, placeAt } from "../layout.ts";
import { jsxString, stringLiteral } from "../literals.ts";
import { Refusal } from "../refusal.ts";
import type { Splice } from "../splice.ts";
import type { Style } from "../style.ts";
import { htmlTemplate, toHtml } from "./print.ts";
import { commentsOf, readsBackAs } from "./read.ts";

/** Rewrites the string of an `<ExpectedOutput html>`, in the form that it has. */
export function updateHtml(
  source: string,
  node: JSXElement,
  output: Piece[],
  style: Style,
): Splice {
  const prop = node.openingElement.attributes.findLast(
    (attribute) => !isAttribute(attribute) || nameOf(attribute) === "html",
  );
  const value = prop && isAttribute(prop) ? prop.value : undefined;
  const old = prop && isAttribute(prop) ? literalOf(prop) : undefined;
  if (!value || typeof old !== "string") {
    throw new Refusal(
      "Its `html` is computed, and only a literal string can be updated. Change the value where it comes from.",
    );
  }
  if (!readsBackAs(toHtml(output), output)) {
    throw new Refusal(
      "An HTML parser would not read the output back as it is, as with a <div> in a <p>. Remove `html` and update again, to get JSX.",
    );
  }
  const comments = commentsOf(old, output);
  const literal = value.type === "JSXExpressionContainer" ? value.expression : value;
  const range = rangeOf(literal);
  const html = toHtml(output, undefined, comments) + comments.rest;
  const template = (): string =>
    layOut(htmlTemplate(output, comments), placeAt(source, range.start), style);

  if (literal.type === "TemplateLiteral") return { ...range, text: template() };
  const quote = source[range.start] === "'" ? "'" : '"';
  const isShort = html.length <= Math.max(style.printWidth, old.length * 2) && !old.includes("\n");
  const expression = isShort
    ? stringLiteral(html, literal === value ? style.quote : quote)
    : template();
  if (literal !== value) return { ...range, text: expression };
  return { ...range, text: (isShort && jsxString(html, quote)) || `{${expression}}` };
}
