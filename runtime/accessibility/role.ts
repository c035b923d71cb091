import { childElements, closest, perView, type View } from "../dom/view.ts";
import { isSummary } from "../dom/visibility.ts";
import { words } from "../shared/markup/elements.ts";
import { ROLES, SYNONYMS } from "./aria.ts";

const BY_TAG = pairs(`address:group article:article blockquote:blockquote button:button
  caption:caption code:code datalist:listbox dd:definition del:deletion details:group dialog:dialog
  dt:term em:emphasis fieldset:group figure:figure form:form h1:heading h2:heading h3:heading
  h4:heading h5:heading h6:heading hgroup:group hr:separator ins:insertion main:main mark:mark
  math:math menu:list meter:meter nav:navigation ol:list optgroup:group option:option output:status
  p:paragraph progress:progressbar s:deletion search:search strong:strong sub:subscript
  sup:superscript table:table textarea:textbox time:time ul:list`);

const BY_INPUT_TYPE = pairs(`button:button checkbox:checkbox email:textbox image:button
  number:spinbutton radio:radio range:slider reset:button search:searchbox submit:button tel:textbox
  text:textbox url:textbox`);
const TYPES_WITHOUT_ROLE = words("color date datetime-local file hidden month password time week");

const SECTIONS = words("article aside nav section");
const SECTION_ROLES = words("article complementary navigation region");
const FOCUSABLE = words("button input select textarea");
const NAMING = ["aria-label", "aria-labelledby", "title"];
/** With one of these, an element keeps its own role in spite of `role="none"`. */
const EXPOSING = [
  "aria-describedby",
  "aria-description",
  "aria-label",
  "aria-labelledby",
  "tabindex",
];

/**
 * An element's role, from its `role` attribute or else from its tag and place. A `<div>`, a password
 * field and an element with `role="none"` have none. Of two synonyms, it gives `img` and `list`.
 */
export const roleOf: (view: View) => string | undefined = perView((view) => {
  const role = writtenRole(view);
  const isRemoved = role === "none" || role === "generic";
  if (role === undefined || (isRemoved && mustBeExposed(view, role))) return nativeRole(view);
  return isRemoved ? undefined : role;
});

/** The type of an `<input>`, as a browser reads it. Any other element has none. */
export function inputType(view: View): string | undefined {
  if (view.tag !== "input") return undefined;
  const type = view.attribute("type")?.toLowerCase() ?? "";
  return BY_INPUT_TYPE.has(type) || TYPES_WITHOUT_ROLE.has(type) ? type : "text";
}

/** The first token that is a role. The tokens after it are fallbacks. */
function writtenRole(view: View): string | undefined {
  const tokens = view.attribute("role")?.toLowerCase().split(/\s+/);
  return tokens
    ?.map((token) => SYNONYMS.get(token) ?? token)
    .find((token) => ROLES.has(token) || /^(?:doc|graphics)-/.test(token));
}

function mustBeExposed(view: View, role: string): boolean {
  const has = (name: string): boolean => view.attribute(name) !== undefined;
  const isFocusable = FOCUSABLE.has(view.tag) ? !has("disabled") : view.tag === "a" && has("href");
  return isFocusable || (role === "none" && EXPOSING.some(has));
}

function nativeRole(view: View): string | undefined {
  const { tag } = view;
  switch (tag) {
    case "a":
    case "area":
      return view.attribute("href") === undefined ? undefined : "link";
    case "input":
      return inputRole(view);
    case "select": {
      const isList = view.attribute("multiple") !== undefined || Number(view.attribute("size")) > 1;
      return isList ? "listbox" : "combobox";
    }
    case "img":
      return view.attribute("alt") === "" && !isNamed(view) ? undefined : "img";
    case "svg":
      return isNamed(view) || childElements(view).some(isTitle) ? "img" : undefined;
    case "summary":
      return isSummary(view) ? "button" : undefined;
    case "section":
      return isNamed(view) ? "region" : undefined;
    case "aside":
      return isNamed(view) || !closest(view.parent, isSection) ? "complementary" : undefined;
    case "header":
    case "footer":
      if (closest(view.parent, (each) => isSection(each) || roleOf(each) === "main"))
        return undefined;
      return tag === "header" ? "banner" : "contentinfo";
    case "li":
      return view.parent && isRepurposedList(view.parent) ? undefined : "listitem";
    case "tbody":
    case "td":
    case "tfoot":
    case "th":
    case "thead":
    case "tr":
      return tablePartRole(view);
    default:
      return BY_TAG.get(tag);
  }
}

function inputRole(view: View): string | undefined {
  const role = BY_INPUT_TYPE.get(inputType(view)!);
  const suggests = view.attribute("list") !== undefined;
  return suggests && (role === "textbox" || role === "searchbox") ? "combobox" : role;
}

function isRepurposedList(view: View): boolean {
  return BY_TAG.get(view.tag) === "list" && roleOf(view) !== "list";
}

function tablePartRole(view: View): string | undefined {
  const table = closest(
    view,
    (each) => each.tag === "table" || /^(?:tree)?grid$/.test(writtenRole(each) ?? ""),
  );
  const kind = table ? roleOf(table) : "table";
  if (kind !== "table" && kind !== "grid" && kind !== "treegrid") return undefined;
  if (view.tag === "td") return kind === "table" ? "cell" : "gridcell";
  if (view.tag !== "th") return view.tag === "tr" ? "row" : "rowgroup";
  const scope = view.attribute("scope")?.toLowerCase() ?? "";
  if (/^(?:row|col)/.test(scope)) return scope.startsWith("row") ? "rowheader" : "columnheader";
  return view.parent && holdsData(view.parent) ? "rowheader" : "columnheader";
}

/** An empty `<td>` is no data: it is the corner of a table with both kinds of headers. */
const holdsData = perView(
  (row) =>
    row.parent?.tag !== "thead" &&
    childElements(row).some((cell) => cell.tag === "td" && cell.children.length > 0),
);

function isSection(view: View): boolean {
  return SECTIONS.has(view.tag) || SECTION_ROLES.has(writtenRole(view) ?? "");
}

function isNamed(view: View): boolean {
  return NAMING.some((name) => view.attribute(name)?.trim());
}

function isTitle({ tag, children }: View): boolean {
  return tag === "title" && children.length > 0;
}

function pairs(list: string): ReadonlyMap<string, string> {
  return new Map([...words(list)].map((pair) => pair.split(":") as [string, string]));
}
