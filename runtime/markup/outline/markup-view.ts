// Written markup, seen as a page: the twin of the views that dom/view.ts makes of a DOM.
import { collapse } from "../../accessibility/value.ts";
import { LAYOUT_PROPERTIES, layoutFrom, type Layout } from "../../dom/layout.ts";
import type { IdScope, View } from "../../dom/view.ts";
import type { Matcher } from "../../shared/markup/tree.ts";
import { longhandsOf } from "../css/declarations.ts";
import { defaultValue } from "../normalize/form-state.ts";
import { textOf, valueOf } from "../normalize/normal-tree.ts";
import type { NormalElement, NormalNode, NormalText, Rule } from "../normalize/normal-tree.ts";
import { ANY_TEXT, inAnyCase, matchingWhole, type Patterns } from "./patterns.ts";

/** Holds the styles of a component in an expectation, where a written `style` is refused. */
export const COMPUTED_STYLE = "vitest-facts-style";

class Scope implements IdScope {
  readonly #ids = new Map<string, View>();
  readonly #labels: View[] = [];
  readonly patterns: Patterns;

  constructor(patterns: Patterns) {
    this.patterns = patterns;
  }

  add(view: View): void {
    const id = view.attribute("id");
    if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, view);
    if (view.tag === "label") this.#labels.push(view);
  }

  byId(id: string): View | undefined {
    return this.#ids.get(id);
  }

  labels(): View[] {
    return this.#labels;
  }
}

export function markupViews(nodes: NormalNode[], patterns: Patterns): (MarkupView | string)[] {
  const scope = new Scope(patterns);
  return nodes.map((node) =>
    node.type === "text" ? markText(node, patterns) : new MarkupView(node, undefined, scope),
  );
}

export class MarkupView implements View {
  readonly node: NormalElement;
  readonly tag: string;
  readonly parent: MarkupView | undefined;
  readonly scope: Scope;
  readonly layout: Layout;
  readonly children: (MarkupView | string)[];
  readonly isOpenPopover = true;
  readonly memory: unknown[] = [];
  readonly #ignoresCase: boolean;
  readonly #attributes = new Map<string, string>();

  constructor(node: NormalElement, parent: MarkupView | undefined, scope: Scope) {
    this.node = node;
    this.tag = node.name;
    this.parent = parent;
    this.scope = scope;
    this.#ignoresCase = node.directives.ignoreCase ?? (parent ? parent.#ignoresCase : false);
    for (const [name, rule] of node.attributes) {
      const value = rule.ref?.replace(/[{}]/g, "") ?? patternOf(rule);
      if (value !== undefined) this.#attributes.set(name, scope.patterns.mark(value));
    }
    const { partial, ignoreAttributes } = node.directives;
    // An <a> that leaves its attributes free is meant as a link.
    if (this.tag === "a" && (partial || ignoreAttributes) && !node.attributes.has("href")) {
      this.#attributes.set("href", scope.patterns.mark(ANY_TEXT));
    }
    this.layout = layoutFrom(this.tag, stylesOf(node), parent?.layout);
    scope.add(this);
    this.children = this.#readChildren();
  }

  attribute(name: string): string | undefined {
    return this.#attributes.get(name);
  }

  get value(): string {
    const written = this.attribute("value") ?? this.node.impliedValue;
    if (written !== undefined) return written;
    if (this.tag !== "textarea") return defaultValue(this.node) ?? "";
    return this.children.filter((child) => typeof child === "string").join("");
  }

  get checked(): boolean {
    return this.#attributes.has("checked");
  }

  get selected(): boolean {
    return this.#attributes.has("selected");
  }

  #readChildren(): (MarkupView | string)[] {
    const { content, directives } = this.node;
    const { patterns } = this.scope;
    if (directives.ignoreChildren && !hasNoContent(this.tag)) return [patterns.mark(ANY_TEXT)];
    return content.map((child) => {
      if (child.type === "element") return new MarkupView(child, this, this.scope);
      if (directives.regex) {
        return markWords(textOf(child), (text) => matchingWhole(text, this.#ignoresCase), patterns);
      }
      return markText(child, patterns, this.#ignoresCase);
    });
  }
}

/** What an attribute must be. It is undefined where the attribute must be absent. */
export function patternOf({
  value,
  ignore,
  ignoreCase,
  pattern,
}: Rule): string | Matcher | undefined {
  if (ignore) return ANY_TEXT;
  if (pattern !== undefined) return matchingWhole(pattern, ignoreCase);
  if (value === false) return undefined;
  return ignoreCase && typeof value === "string" ? inAnyCase(value) : value;
}

/** A decorative image or an icon shows no text, whatever is left free in it. */
function hasNoContent(tag: string): boolean {
  return /^(?:br|canvas|img|svg)$/.test(tag);
}

function markText({ parts }: NormalText, patterns: Patterns, ignoreCase = false): string {
  const mark = (part: string | Matcher): string =>
    ignoreCase && typeof part === "string"
      ? markWords(part, inAnyCase, patterns)
      : patterns.mark(part);
  return parts.map(mark).join("");
}

/** The spaces around the words stay, since they part them from their neighbours. */
function markWords(text: string, make: (words: string) => Matcher, patterns: Patterns): string {
  const words = collapse(text);
  if (!words) return text;
  const [before, after] = [text[0], text.at(-1)].map((end) => (collapse(end!) ? "" : " "));
  return `${before}${patterns.mark(make(words))}${after}`;
}

function stylesOf(node: NormalElement): Record<string, string | undefined> {
  const style = valueOf(node, COMPUTED_STYLE) ?? valueOf(node, "style");
  if (!style) return {};
  const longhands = longhandsOf(style);
  return Object.fromEntries(
    LAYOUT_PROPERTIES.map((name) => [name, longhands.get(name)?.value.replace(/ !$/, "")]),
  );
}
