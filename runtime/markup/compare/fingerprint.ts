import { longhandsOf } from "../css/declarations.ts";
import { tokensOf, type NormalElement, type NormalNode } from "../normalize/normal-tree.ts";

/**
 * Plain facts about a subtree: its tags, attributes and texts. An actual node has every feature of
 * an expected one that it matches, so features find likely partners without comparing all pairs.
 * @param limit Stops after about this many, which keeps them a hint and no more.
 */
export function fingerprintOf(root: NormalNode, limit = Infinity): string[] {
  const features: string[] = [];
  function visit(node: NormalNode): void {
    if (node.type === "text") {
      const [only, more] = node.parts;
      const text = typeof only === "string" && !more && tokensOf(only.toLowerCase()).join("");
      if (text) features.push(`"${text}`);
      return;
    }
    features.push(`<${node.name}`);
    const { ignoreAttributes, ignoreChildren, regex } = node.directives;
    if (!ignoreAttributes) addAttributes(node, features);
    if (ignoreChildren) return;
    for (const child of node.content) {
      if (features.length >= limit) return;
      if (child.type === "element" || !(regex || node.name === "style")) visit(child);
    }
  }
  visit(root);
  return features;
}

export function isTextToken(feature: string): boolean {
  return feature.startsWith('"');
}

function addAttributes(element: NormalElement, features: string[]): void {
  if (element.impliedValue !== undefined && !element.attributes.has("value")) {
    features.push(`value=${element.impliedValue.toLowerCase()}`);
  }
  addDeclarations(element.writtenStyle, features);
  for (const [name, { value, ignore, ignoreCase }] of element.attributes) {
    if (ignore || typeof value !== "string") continue;
    if (name === "class") {
      for (const each of tokensOf(value.toLowerCase())) features.push(`.${each}`);
    } else if (name === "style") {
      if (!ignoreCase) addDeclarations(value, features);
    } else {
      features.push(`${name}=${value.toLowerCase()}`);
    }
  }
}

function addDeclarations(style: string | undefined, features: string[]): void {
  if (!style) return;
  for (const [property, { value }] of longhandsOf(style)) features.push(`${property}:${value}`);
}
