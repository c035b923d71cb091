// The outline of an expectation: reduced as a page is, and then given its matchers and directives.
import { closest } from "../../dom/view.ts";
import type { AttributeValue, MarkupNode } from "../../shared/markup/tree.ts";
import type { NormalElement, NormalNode } from "../normalize/normal-tree.ts";
import { normalize } from "../normalize/normalize.ts";
import { markupViews, patternOf, type MarkupView } from "./markup-view.ts";
import { plainText, type OutlineElement, type OutlineNode } from "./outline.ts";
import { ANY_TEXT, Patterns } from "./patterns.ts";
import { reduce } from "./reduce.ts";

/** The attributes that spell each state. A state is no text, so a marker cannot pass through it. */
const STATES: Record<string, string[]> = {
  "aria-busy": ["aria-busy"],
  "aria-checked": ["aria-checked", "checked"],
  "aria-current": ["aria-current"],
  "aria-disabled": ["aria-disabled", "disabled"],
  "aria-expanded": ["aria-expanded"],
  "aria-invalid": ["aria-invalid"],
  "aria-level": ["aria-level"],
  "aria-pressed": ["aria-pressed"],
  "aria-readonly": ["aria-readonly", "readonly"],
  "aria-required": ["aria-required", "required"],
  "aria-selected": ["aria-selected", "selected"],
  "aria-sort": ["aria-sort"],
};
const TEXTS: Record<string, string[]> = {
  "aria-description": ["aria-description", "aria-describedby"],
  "aria-label": ["aria-label", "aria-labelledby", "alt"],
  href: ["href"],
  value: ["value", "aria-valuenow"],
};
const SPELLINGS = Object.entries({ ...STATES, ...TEXTS });

export function expectedOutline(markup: readonly MarkupNode[]): OutlineNode[] {
  const nodes = normalize(markup, "expected");
  checkAll(nodes);
  const patterns = new Patterns();
  const outline = reduce(markupViews(nodes, patterns));
  resolve(outline, undefined, patterns);
  return outline;
}

/** Refuses what would look like a check and be none. */
function checkAll(nodes: NormalNode[]): void {
  for (const node of nodes) {
    if (node.type === "text") continue;
    for (const [name, rule] of node.attributes) {
      if (/^(?:class$|style$|data-)/.test(name) && !rule.ignore) {
        refuse(
          node,
          `\`${name}\` does not count in an outline, so it would check nothing. ` +
            "Remove it, or check it with <ExpectedElement>.",
        );
      }
      const isTelling = name === "role" || (name === "type" && node.name === "input");
      if (isTelling && typeof patternOf(rule) === "object") {
        refuse(node, `\`${name}\` says what the element is, so it must be written out.`);
      }
    }
    if (node.directives.whitespace === "preserve") {
      refuse(node, 'an outline collapses white space. Use diff:whitespace="preserve" in markup.');
    }
    checkAll(node.content);
  }
}

function refuse({ name }: NormalElement, problem: string): never {
  throw new SyntaxError(`<${name}> in the expected outline: ${problem}`);
}

function resolve(nodes: OutlineNode[], parent: MarkupView | undefined, patterns: Patterns): void {
  const isUnordered = parent?.node.directives.unordered;
  for (const node of nodes) {
    if (isUnordered) node.group = parent;
    if (node.type === "text") {
      node.parts = patterns.toParts(plainText(node));
      continue;
    }
    const view = node.view as MarkupView;
    // The directive may stand on a wrapper that the outline leaves out, such as a <tbody>.
    const holder = closest(
      view.parent,
      (each) => each === parent || Boolean((each as MarkupView).node.directives.unordered),
    );
    if (holder !== parent) node.group ??= holder;
    resolveProperties(node, patterns);
    applyDirectives(node, view.node, patterns);
    resolve(node.children, view, patterns);
  }
}

function resolveProperties(element: OutlineElement, patterns: Patterns): void {
  const { properties } = element;
  const { attributes } = (element.view as MarkupView).node;
  for (const [name, value] of Object.entries(properties)) {
    properties[name] = patterns.toValue(value as string);
  }
  for (const [name, spellings] of SPELLINGS) {
    const rule = spellings.map((spelling) => attributes.get(spelling)).findLast(Boolean);
    const pattern = rule && patternOf(rule);
    if (pattern === ANY_TEXT || (name in STATES && typeof pattern === "object")) {
      properties[name] = pattern;
    } else if (name === "href" && rule?.ref !== undefined) {
      delete properties.href;
      properties["href:ref"] = rule.ref;
    }
  }
  element.choice = attributes.has("value") ? resolved(element.choice, patterns) : undefined;
}

function applyDirectives(element: OutlineElement, node: NormalElement, patterns: Patterns): void {
  const { partial, ignoreAttributes, ignoreChildren } = node.directives;
  const { properties } = element;
  element.isPartial = partial || ignoreAttributes;
  element.ignoresChildren = ignoreChildren;
  if (ignoreChildren) element.children = [];
  // An `aria-label` that equals the content is left out, but here the content is not all checked.
  const isLoose = partial || ignoreChildren;
  element.name = isLoose && !ignoreAttributes ? resolved(element.name, patterns) : undefined;
  if (!element.isPartial) return;

  for (const [name, spellings] of SPELLINGS) {
    const isWritten = !ignoreAttributes && spellings.some((each) => node.attributes.has(each));
    if (isWritten && name !== "href" && !(name === "aria-label" && element.name)) {
      // What is written as its default, as in disabled={false}, must have that default.
      properties[name] ??= false;
    } else if (!isWritten && !isImplied(name, node, ignoreAttributes)) delete properties[name];
  }
}

/** Whether a property is written in some other way than by an attribute of the element. */
function isImplied(name: string, node: NormalElement, ignoreAttributes = false): boolean {
  if (name === "aria-level") return /^h\d$/.test(node.name);
  if (name === "value") return node.name !== "input" && !node.directives.ignoreChildren;
  return !ignoreAttributes;
}

function resolved(
  value: AttributeValue | undefined,
  patterns: Patterns,
): AttributeValue | undefined {
  return typeof value === "string" ? patterns.toValue(value) : value;
}
