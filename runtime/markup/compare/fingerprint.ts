import { longhandsOf } from "../css/declarations.ts";
import { tokensOf, type NormalElement, type NormalNode } from "../normalize/normal-tree.ts";

/**
 * Plain facts about a subtree: its tags, attributes and texts. An actual node has every token of
 * an expected one that it matches, so tokens find likely partners without comparing all pairs.
 */
export function fingerprintOf(root: NormalNode): string[] {
  const tokens: string[] = [];
  function visit(node: NormalNode): void {
    if (node.type === "text") {
      const [only, more] = node.parts;
      const text = typeof only === "string" && !more && tokensOf(only.toLowerCase()).join("");
      if (text) tokens.push(`"${text}`);
      return;
    }
    tokens.push(`<${node.name}`);
    const { ignoreAttributes, ignoreChildren, regex } = node.directives;
    if (!ignoreAttributes) addAttributes(node, tokens);
    if (ignoreChildren) return;
    for (const child of node.content) {
      if (child.type === "element" || !(regex || node.name === "style")) visit(child);
    }
  }
  visit(root);
  return tokens;
}

function addAttributes(element: NormalElement, tokens: string[]): void {
  if (element.impliedValue !== undefined && !element.attributes.has("value")) {
    tokens.push(`value=${element.impliedValue.toLowerCase()}`);
  }
  addDeclarations(element.writtenStyle, tokens);
  for (const [name, { value, ignore, ignoreCase }] of element.attributes) {
    if (ignore || typeof value !== "string") continue;
    if (name === "class") {
      for (const each of tokensOf(value.toLowerCase())) tokens.push(`.${each}`);
    } else if (name === "style") {
      if (!ignoreCase) addDeclarations(value, tokens);
    } else {
      tokens.push(`${name}=${value.toLowerCase()}`);
    }
  }
}

function addDeclarations(style: string | undefined, tokens: string[]): void {
  if (!style) return;
  for (const [property, { value }] of longhandsOf(style)) tokens.push(`${property}:${value}`);
}
