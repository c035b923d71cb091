// Prints markup of which nothing is written yet. It is all on one line, for Prettier to lay out.
import type { Child, NewElement } from "../../runtime/shared/recording.ts";
import { jsxText } from "../print/literals.ts";
import { printAttribute } from "./attribute.ts";
import type { SourceFile } from "./source-file.ts";
import { Refusal } from "./splice.ts";

/** Whether JSX would read the name as an element's, and not as a component's. */
export function isJsxTag(name: string): boolean {
  return /^[a-z][\w-]*(?::[a-zA-Z_][\w-]*)?$/.test(name);
}

export function jsxTag(name: string): string {
  if (isJsxTag(name)) return name;
  throw new Refusal(
    `JSX cannot spell the tag ${JSON.stringify(name)}. Give the expectation \`html\` instead of children.`,
  );
}

export function printOpeningTag(file: SourceFile, tag: NewElement): string {
  const props = tag.attributes.map(([name, value]) => printAttribute(tag, name, value, file));
  return `<${[jsxTag(tag.name), ...props].join(" ")}>`;
}

/** @param open Is given for an `<ExpectedOutput>`, which is no element of the output. */
export function printNew(
  file: SourceFile,
  element: Pick<NewElement, "name" | "children">,
  open = printOpeningTag(file, element as NewElement),
): string {
  const print = (child: Child): string =>
    typeof child === "string"
      ? jsxText(child, file.style.quote)
      : printNew(file, child as NewElement);
  const content = element.children.map(print).join("");
  return content ? `${open}${content}</${element.name}>` : `${open.slice(0, -1)} />`;
}
