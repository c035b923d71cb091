// Lays out generated code much as Prettier would, for projects that do not have it.
import { parse } from "@babel/parser";
import type { ImportDeclaration, JSXAttribute, JSXElement, Node } from "@babel/types";
import { builders, printer } from "prettier/doc";
import { ENTITY, jsxString, stringLiteral, UNSEEN } from "../../record/literals.ts";
import type { Style } from "../../record/style.ts";
import { literalValue } from "../../syntax/jsx.ts";

type Doc = builders.Doc;
const { fill, group, hardline, ifBreak, indent, join, line, softline } = builders;

/** Lays out statements, or one JSX element, that stand `depth` levels deep. The first line is not indented. */
export function layOut(source: string, style: Style, depth = 0): string {
  const { body } = parse(source, { sourceType: "module", plugins: ["jsx", "typescript"] }).program;
  const print = createPrinter(source, style);
  const docs = body.map((node, index): Doc => {
    if (node.type === "ExpressionStatement") return print(node.expression);
    return [index > 0 && node.type !== "ImportDeclaration" ? hardline : "", print(node)];
  });
  let doc: Doc = [hardline, join(hardline, docs)];
  for (let level = 0; level < depth; level++) doc = indent(doc);
  const useTabs = style.indent === "\t";
  const tabWidth = useTabs ? style.tabWidth : style.indent.length;
  return printer
    .printDocToString(doc, { printWidth: style.printWidth, tabWidth, useTabs })
    .formatted.trimStart();
}

function createPrinter(source: string, style: Style): (node: Node) => Doc {
  const between = (start: number, end: number): string => source.slice(start, end);

  const list = (open: string, items: Doc[], close: string, edge: Doc, shouldBreak = false): Doc =>
    items.length === 0
      ? open + close
      : group([open, indent([edge, join([",", line], items), ifBreak(",")]), edge, close], {
          shouldBreak,
        });

  const print = (node: Node): Doc => {
    /** The node's own text, with these children printed. */
    const around = (...children: Node[]): Doc[] => [
      ...children.flatMap((child, index) => [
        between(children[index - 1]?.end ?? node.start!, child.start!),
        print(child),
      ]),
      between(children.at(-1)?.end ?? node.start!, node.end!),
    ];
    switch (node.type) {
      case "StringLiteral":
        return stringLiteral(node.value, style.quote);
      case "ObjectExpression":
        return list("{", node.properties.map(print), "}", line);
      case "ArrayExpression": {
        const items = node.elements.filter((item) => item !== null);
        const isTable =
          items.length > 1 &&
          items.every((item) => item.type === "ObjectExpression" && item.properties.length > 1);
        return list("[", items.map(print), "]", softline, isTable);
      }
      case "ObjectProperty":
        return node.shorthand ? around() : around(node.key, node.value);
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
        return around(...node.arguments);
      case "ArrowFunctionExpression":
        if (node.body.type !== "JSXElement") return around(node.body);
        return [
          between(node.start!, node.body.start!).replace(/\(\s*$/, ""),
          group([ifBreak("("), indent([softline, print(node.body)]), softline, ifBreak(")")]),
        ];
      case "BlockStatement":
        return node.body.length === 0
          ? "{}"
          : ["{", indent(node.body.map((each) => [hardline, print(each)])), hardline, "}"];
      case "ExpressionStatement":
        return [print(node.expression), style.semicolon];
      case "ReturnStatement":
        return [between(node.start!, node.end!).replace(/;$/, ""), style.semicolon];
      case "VariableDeclaration": {
        const init = node.declarations[0]!.init!;
        return [between(node.start!, init.start!), print(init), style.semicolon];
      }
      case "ImportDeclaration":
        return printImport(node);
      case "JSXElement":
        return printElement(node);
      case "JSXAttribute":
        return printAttribute(node);
      case "JSXExpressionContainer":
        return around(node.expression);
      default:
        return around();
    }
  };

  const printImport = ({ specifiers, source: from }: ImportDeclaration): Doc => {
    const named = specifiers.filter(({ type }) => type === "ImportSpecifier").map(print);
    const whole = specifiers.filter(({ type }) => type !== "ImportSpecifier").map(print);
    const braces =
      named.length > 1 || whole.length > 0 ? list("{", named, "}", line) : ["{ ", named, " }"];
    return [
      "import ",
      join(", ", named.length > 0 ? [...whole, braces] : whole),
      " from ",
      print(from),
      style.semicolon,
    ];
  };

  const printAttribute = ({ name, value }: JSXAttribute): Doc => {
    const key = between(name.start!, name.end!);
    const plain =
      value && literalValue(value.type === "JSXExpressionContainer" ? value.expression : value);
    if (!value || plain === true) return key;
    return [
      key,
      "=",
      (typeof plain === "string" && jsxString(plain, style.jsxQuote)) ||
        (value.type === "StringLiteral" ? ["{", print(value), "}"] : print(value)),
    ];
  };

  const printElement = ({ openingElement: { name, attributes }, children }: JSXElement): Doc => {
    const tag = between(name.start!, name.end!);
    const props = indent(attributes.map((attribute) => [line, print(attribute)]));
    if (children.length === 0)
      return group(["<", tag, props, attributes.length > 0 ? line : " ", "/>"]);
    const open = group(["<", tag, props, attributes.length > 0 ? softline : "", ">"]);
    const texts = children.map(plainText);
    // A line break beside text would add or lose a space, so mixed content stays on one line.
    const isMixed = children.length > 1 && texts.some((text) => text !== undefined);
    const [text] = texts;
    let content: Doc = join(hardline, children.map(print));
    if (isMixed)
      content = children.map(
        (child, index) =>
          (texts[index - 1] === undefined ? texts[index] : undefined) ?? print(child),
      );
    else if (text !== undefined) content = fill(join(line, text.split(" ")));
    const shouldBreak = attributes.length > 1 || children.some(({ type }) => type === "JSXElement");
    return group([open, indent([softline, content]), softline, `</${tag}>`], { shouldBreak });
  };

  return print;
}

/** The text of a `{"…"}` child, if JSX reads it the same without the braces. */
function plainText(child: Node, index: number, all: readonly Node[]): string | undefined {
  const text = child.type === "JSXExpressionContainer" ? literalValue(child.expression) : undefined;
  if (
    typeof text !== "string" ||
    /[{}<>]| {2}|^$|^\s*\/[/*]/.test(text) ||
    UNSEEN.test(text) ||
    ENTITY.test(text)
  )
    return undefined;
  return (index === 0 && text.startsWith(" ")) || (index === all.length - 1 && text.endsWith(" "))
    ? undefined
    : text;
}
