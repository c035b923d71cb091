// Spells an expectation as an `html` string. A line break there matches a space or none, so lines
// break only where white space means nothing.
import type { JSXElement } from "@babel/types";
import { defaultTreeAdapter, html as spec, parse, parseFragment } from "parse5";
import type { DefaultTreeAdapterTypes as Html } from "parse5";
import { builders } from "prettier/doc";
import { displayOf, isPreformatted, isVoid } from "../../runtime/shared/markup/elements.ts";
import { descendantsOf, isNewElement } from "../../runtime/shared/recording.ts";
import type { Child, NewElement } from "../../runtime/shared/recording.ts";
import { isAttribute } from "../analyze/props.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import { replace, type Doc } from "./layout.ts";
import { escapeText, jsxString, stringLiteral } from "./literals.ts";
import { Refusal, type Splice } from "./splice.ts";
import type { SourceFile } from "./style.ts";

const { hardline, indent } = builders;

/** HTML decodes no entities in these. */
const RAW_TEXT = /^(?:iframe|noembed|noframes|noscript|plaintext|script|style|xmp)$/;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\u00a0": "&nbsp;",
  // At the start of the string, it would be read as a byte-order mark.
  "\ufeff": "&#65279;",
};
const PARSING = { scriptingEnabled: false };

/** The element that an expectation's HTML is parsed in, by the namespace of its first tag. */
const CONTEXTS = {
  html: defaultTreeAdapter.createElement("template", spec.NS.HTML, []),
  svg: defaultTreeAdapter.createElement("svg", spec.NS.SVG, []),
  mathml: defaultTreeAdapter.createElement("math", spec.NS.MATHML, []),
};

interface Line {
  depth: number;
  html: string;
}

/** Rewrites the string of an `<ExpectedOutput html>`, in the form that it has. */
export function replaceHtml(file: SourceFile, node: JSXElement, children: Child[]): Splice {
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
  if (!readsBack(children)) {
    throw new Refusal(
      "An HTML parser would not read the output back as it is, as with a <div> in a <p>. Remove `html` and update again, to get JSX.",
    );
  }
  const html = joined(linesOf(children, old));
  const literal = value.type === "JSXExpressionContainer" ? value.expression : value;
  const quote = file.source[literal.start!] === "'" ? "'" : '"';
  const isShort =
    literal.type !== "TemplateLiteral" &&
    html.length <= Math.max(file.style.printWidth, old.length * 2) &&
    !old.includes("\n");
  const expression = isShort
    ? stringLiteral(html, literal === value ? file.style.quote : quote)
    : htmlTemplate(children, old);
  if (literal !== value) return replace(file, literal, expression);
  return replace(file, value, (isShort && jsxString(html, quote)) || ["{", expression, "}"]);
}

/** @param old The HTML that it replaces, whose comments stay. */
export function htmlTemplate(children: Child[], old = ""): Doc {
  const escape = (html: string): string => escapeText(html).replace(/`|\$(?=\{)/g, "\\$&");
  const lines = linesOf(children, old);
  if (!isNewElement(children[0]) || !isNewElement(children.at(-1)))
    return ["`", escape(joined(lines)), "`"];
  const indented = (doc: Doc, depth: number): Doc =>
    depth > 0 ? indented(indent(doc), depth - 1) : doc;
  const docs = lines.map(({ depth, html }) => indented([hardline, escape(html)], depth));
  return ["`", docs, hardline, "`"];
}

function linesOf(roots: Child[], old = ""): Line[] {
  const { before, rest } = commentsOf(old, roots);
  const lines: Line[] = [{ depth: 1, html: "" }];
  const write = (html: string): string => (lines.at(-1)!.html += html);
  const breakLine = (depth: number): unknown => depth > 0 && lines.push({ depth, html: "" });

  /** @param depth It is 0 inside an element that stays on one line. */
  function writeAll(children: Child[], depth: number, isRaw: boolean): void {
    for (const [index, child] of children.entries()) {
      if (index > 0 && (isBlock(children[index - 1]!) || isBlock(child))) breakLine(depth);
      if (typeof child === "string") write(isRaw ? child : encode(child, /[&<>\r\u00a0\ufeff]/g));
      if (isNewElement(child)) writeElement(child, depth);
    }
  }

  function writeElement(element: NewElement, depth: number): void {
    const { name, namespace, attributes, children, was } = element;
    write(before.get(was) ?? "");
    if (before.has(was) && isBlock(element)) breakLine(depth);
    const spelled = attributes.map(([key, value]) =>
      value ? ` ${key}="${encode(value, /[&"\r\u00a0]/g)}"` : ` ${key}`,
    );
    write(`<${name}${spelled.join("")}>`);
    if (isVoid(element)) return;
    // The parser drops a first line break in these.
    if (/^(?:pre|textarea|listing)$/.test(name) && String(children[0])[0] === "\n") write("\n");
    const inner = depth > 0 && spansLines(element) ? depth + 1 : 0;
    breakLine(inner);
    writeAll(children, inner, namespace === "html" && RAW_TEXT.test(name));
    breakLine(inner - 1);
    write(`</${name}>`);
  }

  writeAll(roots, 1, false);
  write(rest);
  return lines;
}

function joined(lines: readonly Line[]): string {
  return lines.map(({ html }) => html).join("");
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character]!);
}

function isBlock(child: Child): boolean {
  return isNewElement(child) && displayOf(child) === "block";
}

function spansLines(element: NewElement): boolean {
  const { name, attributes, children } = element;
  const keepsSpaces =
    isPreformatted(element) || attributes.some(([key]) => /^diff:whitespace$/i.test(key));
  const isRoomy = isBlock(element) || name === "svg" || children.every(isBlock);
  return children.some(isNewElement) && isRoomy && !keepsSpaces;
}

/** The comments in some HTML, by the `was` of the next element that stays, and those after the last. */
function commentsOf(
  html: string,
  children: Child[],
): { before: Map<unknown, string>; rest: string } {
  const elements = descendantsOf([{ children }]).filter(isNewElement);
  const staying = new Set(elements.map(({ was }) => was));
  const before = new Map<unknown, string>();
  let [rest, index] = ["", 0];
  const visit = (node: Html.ChildNode): void => {
    if ("data" in node) rest += `<!--${node.data}-->`;
    if (!("tagName" in node)) return;
    if (rest && staying.has(index)) {
      before.set(index, rest);
      rest = "";
    }
    index++;
    nodesIn(node).forEach(visit);
  };
  parseFragment(html).childNodes.forEach(visit);
  return { before, rest };
}

/** Whether a parser makes these children of their HTML. It repairs what a script may build freely. */
export function readsBack(children: Child[]): boolean {
  const html = joined(linesOf(children));
  const first = children.find(isNewElement);
  const context = CONTEXTS[!first || /^(?:svg|math)$/.test(first.name) ? "html" : first.namespace];
  if (first?.name === "html") return isSame(parse(html, PARSING).childNodes, children);
  if (first?.name !== "head" && first?.name !== "body") {
    return isSame(parseFragment(context, html, PARSING).childNodes, children);
  }
  const parts = nodesIn(parse(html, PARSING).childNodes[0] as Html.Element);
  const written = parts.filter(({ nodeName }) => children.length > 1 || nodeName === first.name);
  return isSame(written, children);
}

function isSame(nodes: readonly Html.ChildNode[], children: readonly Child[]): boolean {
  // The parser lowers the case of a directive.
  const spell = (name: string, value: unknown): string =>
    JSON.stringify([name.includes(":") ? name.toLowerCase() : name, value]);
  const isSameNode = (node: Html.ChildNode, child: Child): boolean => {
    if (!isNewElement(child) || !("tagName" in node))
      return "value" in node && node.value === child;
    const read = node.attrs.map(({ prefix, name, value }) =>
      spell(prefix ? `${prefix}:${name}` : name, value),
    );
    return (
      node.tagName === child.name &&
      read.join() === child.attributes.map(([name, value]) => spell(name, value)).join() &&
      isSame(nodesIn(node), child.children)
    );
  };
  return (
    nodes.length === children.length &&
    nodes.every((node, index) => isSameNode(node, children[index]!))
  );
}

function nodesIn(element: Html.Element | Html.Template): Html.ChildNode[] {
  return "content" in element ? element.content.childNodes : element.childNodes;
}
