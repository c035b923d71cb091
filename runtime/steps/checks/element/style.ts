import { compare } from "../../../markup/compare/compare.ts";
import { longhandsOf } from "../../../markup/css/declarations.ts";
import { fromDom } from "../../../markup/read/from-dom.ts";
import { styleText } from "../../../markup/read/jsx-class-and-style.ts";
import { wrongValue } from "../../../session/failure.ts";
import type { MarkupElement } from "../../../shared/markup/tree.ts";
import { entriesOf } from "../matching.ts";
import type { Condition } from "./condition.ts";

const EXAMPLE = '{ color: "red" }';

/** Each declaration must hold inline or as computed. Both are compared by meaning, as markup is. */
export function styleCondition(expected: unknown): Condition {
  const declarations = readDeclarations(expected);
  return (element) => {
    const [{ attributes, writtenStyle }] = fromDom([element]) as [MarkupElement];
    const inline = { attributes: { style: attributes.style ?? "" }, writtenStyle };
    for (const declaration of declarations) {
      if (declares(inline, declaration)) continue;
      const computed = computedFor(element, declaration);
      if (computed.some((style) => declares({ attributes: { style } }, declaration))) continue;
      const found = computed[0] ? `has \`${computed[0]}\`` : "has no such declaration";
      return `should have the style \`${declaration}\`, but ${found}`;
    }
    return undefined;
  };
}

function readDeclarations(expected: unknown): string[] {
  const declarations =
    typeof expected === "string"
      ? [...new Set([...longhandsOf(expected).values()].map(({ source }) => source))]
      : entriesOf("style", expected, EXAMPLE).map(([name, value]) => styleText({ [name]: value }));
  if (declarations.length > 0 && declarations.every(Boolean)) return declarations;
  throw wrongValue("style", `declarations that each have a value, such as ${EXAMPLE}`, expected);
}

function declares(
  actual: Pick<MarkupElement, "attributes" | "writtenStyle">,
  style: string,
): boolean {
  const div = { type: "element", name: "div", namespace: "html" } as const;
  const expected = { ...div, attributes: { style, "diff:partial": "" }, children: [] };
  return compare([expected], [{ ...div, ...actual, children: [] }]).differences.length === 0;
}

/** The computed value of a property, whole and as longhands. A simulated DOM may have only one. */
function computedFor(element: Element, declaration: string): string[] {
  const computed = getComputedStyle(element);
  const read = (properties: string[]): string =>
    properties
      .filter((property) => computed.getPropertyValue(property))
      .map((property) => `${property}: ${computed.getPropertyValue(property)}`)
      .join("; ");
  const property = declaration.split(":")[0]!.trim();
  return [read([property]), read([...longhandsOf(declaration).keys()])].filter(Boolean);
}
