import { childElements, closest, type View } from "../dom/view.ts";
import { isSummary } from "../dom/visibility.ts";
import { hasEditableValue, words } from "../shared/markup/elements.ts";
import { CONTROLS, SUPPORTED } from "./aria.ts";
import { inputType, roleOf } from "./role.ts";

/**
 * An element's states, whether HTML or ARIA spells them. A state is undefined if the element cannot
 * have it: its role does not support it, and it has no attribute for it either. `expanded` and
 * `pressed` have no default, so they are undefined unless the element says them.
 */
export interface States {
  disabled?: boolean;
  checked?: boolean | "mixed";
  selected?: boolean;
  expanded?: boolean;
  pressed?: boolean | "mixed";
  /** A kind such as `"page"`, or a boolean. */
  current: boolean | string;
  /** Only `aria-invalid` says so. A required field is not announced as invalid for being empty. */
  invalid?: boolean;
  required?: boolean;
  readOnly?: boolean;
  busy: boolean;
  /** The direction of a sorted column. */
  sort?: string;
  /** The level of a heading. */
  level?: number;
}

const FIELDS = words("input select textarea");
const DISABLEABLE = words("button fieldset input optgroup option select textarea");

export function statesOf(view: View): States {
  const { tag } = view;
  const role = roleOf(view) ?? "";
  const type = inputType(view);
  const isField = FIELDS.has(tag) && role !== "button";
  const has = (name: string): boolean => view.attribute(name) !== undefined;
  const flag = (
    state: keyof typeof SUPPORTED,
    attribute: string,
    native?: boolean,
  ): boolean | undefined => {
    const value = token(view, attribute);
    if (value === undefined) return native ?? (SUPPORTED[state].has(role) ? false : undefined);
    return native || (state === "invalid" ? value !== "false" : value === "true");
  };
  const orMixed = (name: string, state: boolean | "mixed" | undefined): typeof state =>
    token(view, name) === "mixed" ? "mixed" : state;
  const isToggle = type === "checkbox" || type === "radio";
  const isEditable = tag === "textarea" || (type !== undefined && hasEditableValue(type));
  const current = token(view, "aria-current") ?? "false";
  const sort = token(view, "aria-sort");

  return {
    disabled: flag("disabled", "aria-disabled", inheritedOrNativeDisabled(view, role)),
    checked: orMixed("aria-checked", isToggle ? view.checked : flag("checked", "aria-checked")),
    selected: tag === "option" ? view.selected : flag("selected", "aria-selected"),
    expanded: isSummary(view)
      ? view.parent!.attribute("open") !== undefined
      : written(view, "aria-expanded"),
    pressed: orMixed("aria-pressed", written(view, "aria-pressed")),
    current: current === "true" || (current !== "false" && current),
    invalid: flag("invalid", "aria-invalid", isField ? false : undefined),
    required: flag("required", "aria-required", isField ? has("required") : undefined),
    readOnly: flag("readOnly", "aria-readonly", isEditable ? has("readonly") : undefined),
    busy: token(view, "aria-busy") === "true",
    sort: sort === "none" ? undefined : sort,
    level: role === "heading" ? levelOf(view) : undefined,
  };
}

/** Whether an element has one of the two states that need no role. */
export function isBusyOrCurrent(view: View): boolean {
  return (
    token(view, "aria-busy") === "true" || (token(view, "aria-current") ?? "false") !== "false"
  );
}

/** An ARIA attribute's value. An empty one, and the word "undefined", say nothing. */
function token(view: View, name: string): string | undefined {
  const value = view.attribute(name)?.trim().toLowerCase();
  return value === "" || value === "undefined" ? undefined : value;
}

function written(view: View, name: string): boolean | undefined {
  const value = token(view, name);
  return value === undefined ? undefined : value === "true";
}

function levelOf(view: View): number {
  const level = Number.parseInt(view.attribute("aria-level") ?? "");
  return level > 0 ? level : Number(/^h([1-6])$/.exec(view.tag)?.[1] ?? 2);
}

function inheritedOrNativeDisabled(view: View, role: string): boolean | undefined {
  if (CONTROLS.has(role) || FIELDS.has(view.tag)) {
    const nearest = closest(view, (each) => token(each, "aria-disabled") !== undefined);
    if (nearest && written(nearest, "aria-disabled")) return true;
  }
  if (!DISABLEABLE.has(view.tag)) return undefined;
  const around = view.tag.startsWith("opt") ? "optgroup" : "fieldset";
  const disables = (child: View): boolean => {
    const { parent } = child;
    if (parent?.tag !== around || parent.attribute("disabled") === undefined) return false;
    return (
      child.tag !== "legend" || child !== childElements(parent).find(({ tag }) => tag === "legend")
    );
  };
  return view.attribute("disabled") !== undefined || closest(view, disables) !== undefined;
}
