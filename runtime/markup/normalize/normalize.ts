import type { Settings } from "../../shared/settings.ts";
import {
  parseDirective,
  parseFlag,
  parseWhitespaceMode,
  patternProblem,
} from "../../shared/markup/directives.ts";
import type { ElementDirective, Modifier } from "../../shared/markup/directives.ts";
import { BOOLEAN_ATTRIBUTES, isPreformatted } from "../../shared/markup/elements.ts";
import { settleFormState } from "./form-state.ts";
import { checkDepth } from "../read/limits.ts";
import { textOf, tokensOf } from "./normal-tree.ts";
import type { Directives, NormalElement, NormalNode, Rule } from "./normal-tree.ts";
import type { AttributeValue, MarkupElement, MarkupNode } from "../../shared/markup/tree.ts";

type Side = "expected" | "actual";
type Ignore = Settings["ignore"];

/** Removes what never matters from a tree. Only on the expected side are directives read. */
export function normalize(nodes: readonly MarkupNode[], side: Side, ignore?: Ignore): NormalNode[] {
  function normalizeAll(list: readonly MarkupNode[], depth: number): NormalNode[] {
    const content: NormalNode[] = [];
    for (const node of list) {
      if (node.type !== "element") {
        appendText(content, node);
      } else if (depth > 0 && isShadowRoot(node)) {
        content.unshift(normalizeElement(node, depth + 1));
      } else {
        content.push(normalizeElement(node, depth + 1));
      }
    }
    return content;
  }

  function normalizeElement(raw: MarkupElement, depth: number): NormalElement {
    checkDepth(depth);
    const content = normalizeAll(raw.children, depth);
    const element: NormalElement = {
      type: "element",
      name: raw.name,
      namespace: raw.namespace,
      raw,
      attributes: new Map(),
      directives: {},
      content,
      hasRefs: content.some((child) => child.type === "element" && child.hasRefs),
    };
    if (side === "actual") element.writtenStyle = raw.writtenStyle;
    readAttributes(element, side, ignore);
    if (element.directives.partial && !raw.hasWrittenChildren && isEmpty(element)) {
      element.directives.ignoreChildren = true;
    }
    if (element.directives.regex) checkPatterns(element);
    settleFormState(element, side, !isListed("selected", ignore?.attributes));
    return element;
  }

  return normalizeAll(nodes, 0);
}

/** Whether one of the `ignore` option's lists names `name`. */
export function isListed(name: string, list: readonly (string | RegExp)[] = []): boolean {
  // search() keeps no state in a pattern with the g flag, as test() would.
  return list.some((entry) =>
    typeof entry === "string" ? entry === name : name.search(entry) >= 0,
  );
}

function appendText(content: NormalNode[], node: Exclude<MarkupNode, MarkupElement>): void {
  const part = node.type === "text" ? node.text : node.matcher;
  if (part === "") return;
  const last = content.at(-1);
  if (last?.type !== "text") {
    content.push({ type: "text", raw: [node], parts: [part] });
    return;
  }
  const before = last.parts.at(-1);
  last.raw.push(node);
  if (typeof part === "string" && typeof before === "string")
    last.parts.splice(-1, 1, before + part);
  else last.parts.push(part);
}

function isShadowRoot({ name, attributes }: MarkupElement): boolean {
  return name === "template" && attributes.shadowrootmode === "open";
}

function isEmpty(element: NormalElement): boolean {
  const exact = isPreformatted(element) || element.directives.whitespace === "preserve";
  return element.content.every(
    (node) =>
      node.type === "text" &&
      node.parts.every((part) => !exact && typeof part === "string" && !tokensOf(part)[0]),
  );
}

function readAttributes(element: NormalElement, side: Side, ignore: Ignore): void {
  const { attributes, raw } = element;
  for (const [written, value] of Object.entries(raw.attributes)) {
    const directive = side === "expected" ? parseDirective(written) : undefined;
    if (directive?.on === "element") {
      setDirective(element.directives, directive.name, String(value));
      continue;
    }
    const name = directive?.attribute ?? written;
    if (isListed(name, ignore?.attributes)) continue;
    const rule = attributes.get(name) ?? {};
    if (directive) modify(rule, directive.modifiers, String(value));
    else rule.value = value;
    if (directive && Object.keys(rule).length === 0) continue;
    if (rule.value !== undefined) rule.value = canonical(name, rule.value, ignore);
    if (rule.ref !== undefined) element.hasRefs = true;
    attributes.set(name, rule);
  }
  for (const [name, rule] of attributes) settleRule(rule, name, raw);
}

function setDirective(directives: Directives, name: ElementDirective, value: string): void {
  if (name === "whitespace") directives.whitespace = parseWhitespaceMode(value);
  else if (name === "ignoreCase") directives.ignoreCase = parseFlag(value);
  else if (!parseFlag(value)) return;
  else if (name === "ignore") directives.ignoreAttributes = directives.ignoreChildren = true;
  else directives[name] = true;
}

function modify(rule: Rule, modifiers: Modifier[], value: string): void {
  if (modifiers.includes("ignore")) {
    if (parseFlag(value) !== false) rule.ignore = true;
    return;
  }
  if (modifiers.includes("ref")) rule.ref = value;
  if (modifiers.includes("regex")) rule.pattern = value;
  if (modifiers.includes("ignoreCase")) rule.ignoreCase = true;
}

/** Reads a directive that leans on a sibling: `id="a" id:ignoreCase`, or `id="a.*" id:regex`. */
function settleRule(rule: Rule, name: string, raw: MarkupElement): void {
  if (rule.pattern === "" && typeof rule.value === "string") {
    const problem = patternProblem(rule.value);
    if (problem) refuse(raw, `${name}:regex has ${problem}`);
    rule.pattern = rule.value;
    delete rule.value;
  }
  if (!rule.ignoreCase) return;
  const key = `${name}:ignorecase`.toLowerCase();
  const own = Object.entries(raw.attributes).find(([each]) => each.toLowerCase() === key)?.[1];
  if (typeof own !== "string") return;
  if (rule.value === undefined && rule.pattern === undefined && rule.ref === undefined) {
    rule.value = canonical(name, own, undefined);
  } else {
    rule.ignoreCase =
      parseFlag(own) ?? refuse(raw, `${name} is given two values. Leave ${name}:ignoreCase bare.`);
  }
}

function canonical(name: string, value: AttributeValue, ignore: Ignore): AttributeValue {
  if (typeof value !== "string") return value;
  if (BOOLEAN_ATTRIBUTES.has(name) && value.toLowerCase() === name) return "";
  if (name !== "class" || !ignore?.classes) return value;
  return tokensOf(value)
    .filter((each) => !isListed(each, ignore.classes))
    .join(" ");
}

function checkPatterns({ content, raw }: NormalElement): void {
  for (const node of content) {
    if (node.type !== "text") continue;
    if (node.parts.some((part) => typeof part !== "string")) {
      refuse(raw, "diff:regex and a matcher both describe its text. Keep one of them.");
    }
    const problem = patternProblem(tokensOf(textOf(node)).join(" "));
    if (problem) refuse(raw, `diff:regex has ${problem}`);
  }
}

function refuse({ name }: MarkupElement, problem: string): never {
  throw new SyntaxError(`<${name}> in the expected output: ${problem}`);
}
