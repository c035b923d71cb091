// How HTML says a role and its properties: with a native tag where one fits, and else with ARIA.
import { CONTROLS, NAMED_BY_CONTENT, RANGES } from "../../accessibility/aria.ts";
import { words } from "../../shared/markup/elements.ts";
import type { AttributeValue } from "../../shared/markup/tree.ts";
import { FIELDS, soleText, type OutlineElement, type OutlineNode } from "./outline.ts";

type Attributes = Record<string, AttributeValue>;

export interface Place {
  /** The tags around it, outermost first. */
  tags: string[];
  /** Whether it stands in a row that has data cells. */
  isBesideData?: boolean;
  /** Whether an `aria-disabled` around it would disable it. */
  isDisabled: boolean;
  isGrid?: boolean;
  forDiff: boolean;
}

export interface Spelling {
  name: string;
  attributes: Attributes;
  children: OutlineNode[];
}

/** A tag, and the attributes that give it the role. */
type Start = [name: string, attributes?: Attributes];

const TAGS: Record<string, string> = {
  article: "article",
  banner: "header",
  blockquote: "blockquote",
  button: "button",
  complementary: "aside",
  contentinfo: "footer",
  definition: "dd",
  deletion: "del",
  figure: "figure",
  form: "form",
  generic: "div",
  group: "fieldset",
  insertion: "ins",
  list: "ul",
  main: "main",
  navigation: "nav",
  region: "section",
  status: "output",
  term: "dt",
};

/** The tags that have a role, but can show no content. */
const EMPTY_TAGS: Record<string, Start> = {
  audio: ["audio", { controls: "" }],
  checkbox: ["input", { type: "checkbox" }],
  combobox: ["input", { role: "combobox" }],
  iframe: ["iframe"],
  img: ["img"],
  input: ["input"],
  meter: ["meter"],
  progressbar: ["progress"],
  radio: ["input", { type: "radio" }],
  searchbox: ["input", { type: "search" }],
  separator: ["hr"],
  slider: ["input", { type: "range" }],
  spinbutton: ["input", { type: "number" }],
  textbox: ["input"],
  video: ["video"],
};

/** Inside these, a tag loses its role, or the HTML parser closes the outer one. */
const NOT_INSIDE: Record<string, RegExp> = {
  a: /^a$/,
  aside: /^(?:article|aside|nav|section)$/,
  button: /^button$/,
  dd: /^d[dt]$/,
  dt: /^d[dt]$/,
  footer: /^(?:article|aside|main|nav|section)$/,
  form: /^form$/,
  header: /^(?:article|aside|main|nav|section)$/,
};

/** The tags on which a state has an attribute of its own. A toggle is an `<input>` that is checked. */
const NATIVE_STATES: Record<string, ReadonlySet<string>> = {
  "aria-checked": words("toggle"),
  "aria-disabled": words("button input option select textarea toggle"),
  "aria-readonly": words("input textarea"),
  "aria-required": words("input select textarea toggle"),
  "aria-selected": words("option"),
};

const CELLS = words("cell columnheader gridcell rowheader");

export function spell(element: OutlineElement, place: Place): Spelling {
  const { role } = element;
  const native = nativeStart(element, place);
  const fits = native && !place.tags.some((outer) => NOT_INSIDE[native[0]]?.test(outer));
  const [name, start] = fits ? native : (["div", { role }] satisfies Start);
  const attributes: Attributes = { ...start };
  let { children } = element;
  const text = element.properties["aria-label"] === undefined && NAMED_BY_CONTENT.has(role);
  if (name === "input" && text && children.length > 0) {
    attributes["aria-label"] = soleText(children)!;
    children = [];
  }
  for (const [property, value] of Object.entries(element.properties)) {
    if (property === "aria-level" && name !== "div") continue;
    if (property === "value" && name === "textarea") {
      children = [{ type: "text", parts: [value as string], gap: "edge" }];
    } else if (value !== false) {
      Object.assign(attributes, attributeFor(property, value, role, name));
    }
  }
  const isControl = CONTROLS.has(role) || role === "input";
  if (isControl && place.isDisabled && !element.properties["aria-disabled"]) {
    attributes["aria-disabled"] = "false";
  }
  return { name, attributes, children };
}

function attributeFor(
  property: string,
  value: AttributeValue,
  role: string,
  name: string,
): Attributes {
  const kind = name === "input" && /^(?:checkbox|radio)$/.test(role) ? "toggle" : name;
  if (value === "true" && NATIVE_STATES[property]?.has(kind)) return { [property.slice(5)]: "" };
  if (property === "aria-label" && name === "img") return { alt: value };
  const hasOwnValue = name === "input" || name === "meter" || name === "progress";
  if (property === "value" && RANGES.has(role) && !hasOwnValue) return { "aria-valuenow": value };
  return { [property]: value };
}

function nativeStart(element: OutlineElement, place: Place): Start | undefined {
  const { role, properties, children } = element;
  const parent = place.tags.at(-1);
  // Of all tags that can have this role, only an <input> has a value.
  if (properties.value && !FIELDS.has(role) && !RANGES.has(role)) return ["input", { role }];
  if (CELLS.has(role)) return parent === "tr" ? cellStart(role, place) : undefined;
  switch (role) {
    case "link":
      return "href" in properties || "href:ref" in properties ? ["a"] : undefined;
    case "heading": {
      const level = properties["aria-level"];
      const fits = typeof level === "string" && Number(level) <= 6 && !/^h\d$/.test(parent ?? "");
      return fits ? [`h${level}`] : undefined;
    }
    case "dialog":
      return ["dialog", { open: "" }];
    case "listitem":
      return !parent || parent === "ul" ? ["li"] : undefined;
    case "grid":
    case "table":
    case "treegrid":
      return children.every(isPlainRow) ? ["table", role === "table" ? {} : { role }] : undefined;
    case "row":
      return parent === "table" ? ["tr"] : undefined;
    case "option":
      return parent === "select" || parent === "optgroup" ? ["option"] : undefined;
  }
  if (role === "group" && parent === "select") return ["optgroup"];
  if (role === "combobox" && isSelect(element)) return ["select"];
  return TAGS[role] ? [TAGS[role]] : emptyStart(element);
}

function emptyStart({ role, properties, children }: OutlineElement): Start | undefined {
  const { value, "aria-label": label } = properties;
  const isName = NAMED_BY_CONTENT.has(role) && label === undefined && isPlainText(children);
  if (children.length > 0 && !isName) return undefined;
  if (role === "textbox" && typeof value === "string" && /[\n\r]/.test(value)) return ["textarea"];
  // An <input type="range"> always has a value.
  return role === "slider" && !value ? undefined : EMPTY_TAGS[role];
}

function cellStart(role: string, { isBesideData, isGrid = false }: Place): Start {
  if (role === "rowheader") return ["th", { scope: "row" }];
  if (role !== "columnheader") return ["td", isGrid === (role === "gridcell") ? {} : { role }];
  return ["th", isBesideData ? { scope: "col" } : {}];
}

export function isCell(node: OutlineNode): boolean {
  return node.type === "element" && CELLS.has(node.role);
}

export function isPlainRow(node: OutlineNode): boolean {
  return node.type === "element" && node.role === "row" && node.children.every(isCell);
}

function isPlainText(nodes: OutlineNode[]): boolean {
  const [only] = nodes;
  return (
    nodes.length === 1 &&
    only!.type === "text" &&
    only!.parts.every((part) => typeof part === "string")
  );
}

/** A `<select>` holds nothing but options, and shows exactly one of them. */
function isSelect({ properties, children }: OutlineElement): boolean {
  const options = children.flatMap((child) =>
    child.type === "element" && child.role === "group" ? child.children : child,
  );
  const isOption = (node: OutlineNode): node is OutlineElement =>
    node.type === "element" && node.role === "option" && soleText(node.children) !== undefined;
  if (properties.value || !options.every(isOption)) return false;
  return options.filter((option) => option.properties["aria-selected"] === "true").length === 1;
}
