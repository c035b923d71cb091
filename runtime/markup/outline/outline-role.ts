// Which elements an outline has, and what they show.
import { namingOf } from "../../accessibility/name.ts";
import { inputType, roleOf } from "../../accessibility/role.ts";
import { isBusyOrCurrent } from "../../accessibility/states.ts";
import { buttonText } from "../../accessibility/value.ts";
import { perView, type View } from "../../dom/view.ts";
import { words } from "../../shared/markup/elements.ts";

/** The roles of paragraphs, text-level tags and row groups, which only shape what they hold. */
const SHAPING = words(`caption code emphasis mark paragraph rowgroup strong subscript superscript
  time`);
const ONLY_IF_NAMED = words("form group region");
/** A browser draws these itself. Their children are a value, or a fallback for older browsers. */
const DRAWN = words("audio iframe meter progress textarea video");

/** An element's role in an outline. Without one, its content stands in its place. */
export const outlineRole: (view: View) => string | undefined = perView((view) => {
  if (!view.layout.visible) return undefined;
  const role = roleOf(view);
  if (role && !SHAPING.has(role) && !(ONLY_IF_NAMED.has(role) && !namingOf(view).name)) return role;
  if (!role && inputType(view)) return "input";
  const { tag } = view;
  const hasPlayer = tag === "audio" && view.attribute("controls") !== undefined;
  if (hasPlayer || tag === "iframe" || tag === "video") return tag;
  return isBusyOrCurrent(view) ? "generic" : undefined;
});

export function shownContent(view: View): readonly (View | string)[] {
  if (view.tag === "input") return [buttonText(view) ?? ""];
  const label = view.tag === "option" && view.attribute("label");
  if (label) return [label];
  return DRAWN.has(view.tag) ? [] : view.children;
}
