// How the parts of a compound component usually nest, going by their names and their HTML.
import type { Component } from "../source/components.ts";

/** The parts that a root may hold, by the ends of their names. One that ends in `?` may be missing. */
export interface Anatomy {
  [part: string]: Anatomy;
}

const TITLED = { "Title?": {}, "Description?": {} };

export const ANATOMIES: Anatomy[] = [
  { List: { Trigger: {} }, Content: {} },
  { Trigger: {}, Content: { ...TITLED, "Item?": {} } },
  { Item: { Trigger: {}, Content: {} } },
  { Header: TITLED, "Content?": {}, "Body?": {} },
  { Title: {}, "Description?": {} },
  { List: { Item: {} } },
  { Item: {} },
  { Fallback: {} },
];

/** Outermost first. The root comes after a provider. */
const NESTING = [
  "Provider",
  "",
  "Menu",
  "Portal",
  "Content",
  "List",
  "Group",
  "Sub",
  "SubContent",
  "Item",
];

/** Parts that no other part needs around it. */
const LEAF =
  /(?:Trigger|Title|Description|Label|Close|Cancel|Action|Button|Shortcut|Header|Footer|Overlay)$/;

/** Components that would take children by their types, but that nobody gives any. */
export const EMPTY =
  /(?:Separator|Divider|Skeleton|Spinner|Icon|Input|Textarea|Image|Progress|Slider|Switch|Checkbox|Overlay|Rail)$/;

export const VOID_TAG = /^(?:input|textarea|img|hr|br|svg|canvas|progress)$/;

/** The element that HTML wants around a tag, and the one that it wants in it. */
export const HTML_PARENT = new Map(
  Object.entries({
    td: "tr",
    th: "tr",
    tr: "tbody",
    tbody: "table",
    thead: "table",
    tfoot: "table",
    caption: "table",
    li: "ul",
    option: "select",
    optgroup: "select",
  }),
);
export const HTML_CHILD = new Map(
  Object.entries({
    table: "tbody",
    thead: "tr",
    tbody: "tr",
    tfoot: "tr",
    tr: "td",
    ul: "li",
    ol: "li",
    select: "option",
    optgroup: "option",
  }),
);

/** What a part's name adds to the root's: `Title` for `DialogTitle` and `Dialog.Title`. */
export function partName({ name }: Component, root: Component): string | undefined {
  const prefix = root.name.replace(/\.?Root$/, "");
  if (name === root.name) return "";
  return name.startsWith(prefix) ? name.slice(prefix.length).replace(/^\./, "") : undefined;
}

export function rootOf<T extends Component>(family: readonly T[]): T {
  const parts = (root: Component): number =>
    family.filter((each) => partName(each, root) !== undefined).length;
  return family.reduce((best, each) => (parts(each) > parts(best) ? each : best));
}

/** The kin that a part may have to stand in, outermost first. */
export function containersOf<T extends Component>(component: T, kin: readonly T[]): T[] {
  const root = rootOf([component, ...kin]);
  const depth = (part: Component): number => {
    const name = partName(part, root) ?? "";
    const place = NESTING.includes(name)
      ? NESTING.indexOf(name)
      : NESTING.findLastIndex((end) => name.endsWith(end));
    return name && place === 1 ? NESTING.length : place;
  };
  return kin
    .filter((each) => each === root || !(LEAF.test(each.name) || EMPTY.test(each.name)))
    .sort((a, b) => depth(a) - depth(b));
}
