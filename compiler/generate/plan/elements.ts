import {
  element,
  isElement,
  literal,
  spell,
  type Child,
  type Code,
  type Element,
} from "../code.ts";
import type { Component } from "../source/components.ts";
import type { Traits } from "../source/traits.ts";
import type { Props } from "../types/props.ts";
import { sampleContent, sampleText, SHOWS } from "../types/words.ts";
import { EMPTY, HTML_CHILD, HTML_PARENT, partName, VOID_TAG, type Anatomy } from "./anatomy.ts";

/** A component with all that is known of it. */
export interface Known extends Component {
  traits: Traits;
  /** One for each member of a union of props. */
  shapes: Props[];
}

/** Optional props without which a component has little to show. */
const CONTENT = /^(?:title|label|text|description|message)$/;

/** Adds a sample for each required prop that is missing. One that has no sample stays missing. */
export function withRequired(
  given: ReadonlyMap<string, Code>,
  shapes: readonly Props[],
): Map<string, Code> {
  const fits = (shape: Props): boolean =>
    [...given].every(([name, value]) => {
      const choices = shape.get(name)?.choices().map(spell);
      return choices && (choices.length === 0 || choices.includes(spell(value)));
    });
  const shape = (shapes.length > 1 && shapes.find(fits)) || shapes[0]!;
  const props = new Map(given);
  for (const { name, isRequired, sample } of shape.values()) {
    const value = isRequired && name !== "children" && !props.has(name) && sample();
    if (value) props.set(name, value);
  }
  return props;
}

/** The flag that opens a component, if it has one. A provider's `open` is not about its children. */
export function opening({ name, shapes }: Known): [string, Code][] {
  const flag = [...shapes[0]!.values()].find(
    (prop) => SHOWS.test(prop.name) && prop.choices().map(spell).includes("true"),
  );
  return flag && !name.endsWith("Provider") ? [[flag.name, literal(true)]] : [];
}

/** A component with the props that it needs, and no children. */
export function bare(component: Known, optional: "content" | "all" | "none" = "content"): Element {
  const { shapes, traits } = component;
  const wanted = [...shapes[0]!.values()].filter(({ name, isOwn, isRequired }) => {
    // An inherited `title` is the DOM's tooltip, but an inherited `label` is what a chip or a field shows.
    if (
      (!isOwn && name !== "label") ||
      isRequired ||
      traits.defaults.has(name) ||
      optional === "none"
    )
      return false;
    return optional === "all"
      ? !/^(?:class|className|style|children|ref|as|asChild|on[A-Z].*)$/.test(name)
      : CONTENT.test(name);
  });
  const props = withRequired(new Map(), shapes);
  for (const { name, sample } of wanted) {
    const value = sample();
    if (value) props.set(name, value);
  }
  return element(component.tag, [], [...props, ...opening(component)]);
}

export function takesChildren({ shapes, traits }: Known): boolean {
  const prop = shapes[0]!.get("children");
  if (prop?.isRequired) return true;
  // Vue's slots are not among its props, and an untyped component declares nothing.
  const isAllowed = prop !== undefined || shapes[0]!.has("ref_for") || shapes[0]!.size === 0;
  return isAllowed && traits.showsChildren && !VOID_TAG.test(traits.container ?? "");
}

export function sampleChildren(component: Known, kin: readonly Known[]): Child[] {
  const prop = component.shapes[0]!.get("children");
  const isLeftEmpty = EMPTY.test(component.name) && !prop?.isOwn && !prop?.isRequired;
  if (isLeftEmpty || !takesChildren(component)) return [];
  const value = prop?.sample();
  if (value && !spell(value).startsWith('"')) return spell(value) === "undefined" ? [] : [value];
  const item = itemOf(component, kin);
  if (item) return [{ ...bare(item, "none"), children: sampleChildren(item, []) }];
  const text = sampleContent(component.name);
  const fill = (container = "", depth = 0): Child => {
    const tag = HTML_CHILD.get(container);
    if (!tag) return depth > 0 ? sampleText(["item"], 0) : text;
    const part = kin.find(({ traits }) => traits.root === tag && traits.container === tag);
    return { ...(part ? bare(part, "none") : element(tag)), children: [fill(tag, depth + 1)] };
  };
  return [fill(component.traits.container)];
}

/** What a group or a list holds. So does the content of a menu, which is one that has groups. */
function itemOf({ name }: Known, kin: readonly Known[]): Known | undefined {
  const [, stem = "", end] = /^(.*?)(?:Sub)?(Group|List|Content)$/.exec(name) ?? [];
  const part = (suffix: string): Known | undefined =>
    kin.find((each) => each.name === stem + suffix);
  return end && (end !== "Content" || part("Separator")) ? part("Item") : undefined;
}

/** The elements that HTML wants around this tag, outermost first, as kin where there are such. */
export function htmlParents(root: string | undefined, kin: readonly Known[]): Element[] {
  const tag = HTML_PARENT.get(root ?? "");
  if (!tag) return [];
  const part = kin.find(({ traits }) => traits.container === tag);
  return [...htmlParents(tag, kin), part ? bare(part, "none") : element(tag)];
}

/** A root's parts in this arrangement, if it has them. */
export function assemble(
  anatomy: Anatomy,
  root: Known,
  kin: readonly Known[],
): Element[] | undefined {
  const parts: Element[] = [];
  for (const [key, inner] of Object.entries(anatomy)) {
    const part = kin.find((each) => partName(each, root) === key.replace("?", ""));
    if (!part && key.endsWith("?")) continue;
    const children = part && assemble(inner, root, kin);
    if (!children) return undefined;
    parts.push({
      ...bare(part, "none"),
      children: children.length > 0 ? children : sampleChildren(part, kin),
    });
  }
  return parts;
}

/** Has tabs or an accordion start on the first `value` among these elements, so that its panel shows. */
export function selecting(parent: Element, { shapes }: Known, inside: readonly Child[]): Element {
  const all = (children: readonly Child[]): Element[] =>
    children.filter(isElement).flatMap((child) => [child, ...all(child.children)]);
  const elements = all(inside);
  const value = elements.map(({ props }) => props.get("value")).find(Boolean);
  const stem = spell(parent.tag).replace(/s?\.?(?:Root)?$/, "");
  const hasPanel = elements.some(
    ({ tag }) => spell(tag).startsWith(stem) && /(?:Content|Panel)$/.test(spell(tag)),
  );
  if (!value || !hasPanel || !shapes[0]!.has("defaultValue") || parent.props.has("value"))
    return parent;
  return { ...parent, props: new Map([...parent.props, ["defaultValue", value]]) };
}
