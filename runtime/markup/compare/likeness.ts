// How much speaks for two nodes being the same one, before and after a change.
import {
  tokensOf,
  type NormalElement,
  type NormalNode,
  type Rule,
} from "../normalize/normal-tree.ts";

/** Tags, attributes and texts, each with how often it occurs and what all of these are worth. */
type Features = Map<string, { count: number; worth: number }>;

export const TAG_WORTH = 1;
export const TEXT_WORTH = 2;
/** An attribute's name is worth this much, and so is its value. */
const ATTRIBUTE_WORTH = 0.6;
/** The classes of an element share this, however many there are. */
const CLASSES_WORTH = 1;
/** `btn-primary` says a little about `btn-danger` too. */
const PREFIXES_WORTH = 0.2;

/** What the two elements have in common, in their own tags and in their content. */
export function likeness(
  expected: NormalElement,
  actual: NormalElement,
): { own: number; content: number } {
  return {
    own: shared(ownFeatures(expected), ownFeatures(actual)),
    content: shared(contentFeatures(expected), contentFeatures(actual)),
  };
}

/** The most that an element can have in common with another. */
export const worthOf = cached((element: NormalElement) => likeness(element, element));

/** The tags and texts of a subtree, without its attributes. A text is in quotes. */
export function shapeOf(node: NormalNode): string {
  return node.type === "text" ? textFeature(node) : elementShape(node);
}

/** Whether an expected subtree accepts more than one output, through a directive or a matcher. */
export const isLoose: (node: NormalNode) => boolean = cached((node: NormalNode) => {
  if (node.type === "text") return node.parts.some((part) => typeof part !== "string");
  return hasDirectives(node) || node.content.some(isLoose);
});

/** Whether the element itself has a directive or a matcher. */
export function hasDirectives({ directives, attributes }: NormalElement): boolean {
  const isPlain = ({ value, ...modifiers }: Rule): boolean =>
    typeof value !== "object" && Object.keys(modifiers).length === 0;
  return Object.keys(directives).length > 0 || ![...attributes.values()].every(isPlain);
}

const elementShape = cached(
  (element: NormalElement): string =>
    `<${element.name}${checkedContent(element).map(shapeOf).join("")}>`,
);

const ownFeatures = cached(({ name: tag, attributes, directives }: NormalElement): Features => {
  const features: Features = new Map();
  add(features, `<${tag}`, TAG_WORTH);
  for (const [name, { value, ignore }] of directives.ignoreAttributes ? [] : attributes) {
    if (value === false) continue;
    const text = typeof value === "string" && !ignore ? value.toLowerCase() : undefined;
    const classes = name === "class" && text !== undefined ? tokensOf(text) : undefined;
    // That an element has some class or other says nothing.
    add(features, `@${name}`, classes ? 0 : ATTRIBUTE_WORTH);
    if (!classes && text !== undefined) add(features, `${name}=${text}`, ATTRIBUTE_WORTH);
    for (const each of classes ?? []) {
      add(features, `.${each}`, CLASSES_WORTH / classes!.length);
      add(features, `^${each.replace(/[-_].*/, "")}`, PREFIXES_WORTH / classes!.length);
    }
  }
  return features;
});

/** The features of everything inside an element, at any depth, so that no wrapper changes them. */
const contentFeatures = cached((element: NormalElement): Features => {
  const features: Features = new Map();
  for (const child of checkedContent(element)) {
    if (child.type === "text") {
      if (textFeature(child)) add(features, textFeature(child), TEXT_WORTH);
      continue;
    }
    for (const inner of [ownFeatures(child), contentFeatures(child)]) {
      for (const [key, { count, worth }] of inner) add(features, key, worth, count);
    }
  }
  return features;
});

function checkedContent({ content, directives }: NormalElement): NormalNode[] {
  if (directives.ignoreChildren) return [];
  return directives.regex ? content.filter(({ type }) => type === "element") : content;
}

function textFeature({ parts: [only, more] }: NormalNode & { type: "text" }): string {
  const letters = typeof only === "string" && !more && tokensOf(only.toLowerCase()).join("");
  return letters ? `"${letters.replaceAll('"', "'")}"` : "";
}

function add(features: Features, key: string, worth: number, count = 1): void {
  const known = features.get(key) ?? { count: 0, worth: 0 };
  features.set(key, { count: known.count + count, worth: known.worth + worth });
}

function shared(expected: Features, actual: Features): number {
  let sum = 0;
  for (const key of (expected.size < actual.size ? expected : actual).keys()) {
    const [wanted, found] = [expected.get(key), actual.get(key)];
    if (wanted && found) sum += wanted.worth * Math.min(1, found.count / wanted.count);
  }
  return sum;
}

function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
