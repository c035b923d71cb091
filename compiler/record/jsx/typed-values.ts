// The attributes whose JSX type is narrower than `string`, by DOM name.
import { words } from "../../../runtime/shared/markup/elements.ts";

export const NUMERIC = words(`aria-colcount aria-colindex aria-colspan aria-level aria-posinset
  aria-rowcount aria-rowindex aria-rowspan aria-setsize aria-valuemax aria-valuemin aria-valuenow
  border cols colspan high low maxlength minlength optimum rows rowspan size span start tabindex`);

const FLAGS = words(`aria-atomic aria-busy aria-disabled aria-expanded aria-hidden aria-modal
  aria-multiline aria-multiselectable aria-readonly aria-required aria-selected draggable spellcheck`);

/** `tag.attribute` speaks of one tag. */
const CHOICES = new Map(
  Object.entries({
    "aria-autocomplete": "none inline list both",
    "aria-checked": "true false mixed",
    "aria-current": "true false page step location date time",
    "aria-haspopup": "true false menu listbox tree grid dialog",
    "aria-invalid": "true false grammar spelling",
    "aria-live": "off assertive polite",
    "aria-orientation": "horizontal vertical",
    "aria-pressed": "true false mixed",
    "aria-sort": "none ascending descending other",
    "button.type": "submit reset button",
    "ol.type": "1 a A i I",
    align: "left center right",
    capture: "user environment",
    contenteditable: "true false inherit plaintext-only",
    decoding: "async auto sync",
    enterkeyhint: "enter done go next previous search send",
    "fill-rule": "nonzero evenodd inherit",
    focusable: "true false auto",
    inputmode: "none text tel url email numeric decimal search",
    loading: "eager lazy",
    "stroke-linecap": "butt round square inherit",
    "stroke-linejoin": "miter round bevel inherit",
    "text-anchor": "start middle end inherit",
    translate: "yes no",
  }).map(([name, list]) => [name, words(list)]),
);

export function isFlag(attribute: string, value: string): boolean {
  return FLAGS.has(attribute) && (value === "true" || value === "false");
}

/** Whether the attribute's type takes this string. */
export function takesString(tag: string, attribute: string, value: string): boolean {
  if (NUMERIC.has(attribute)) return false;
  if (FLAGS.has(attribute)) return isFlag(attribute, value);
  return (CHOICES.get(`${tag}.${attribute}`) ?? CHOICES.get(attribute))?.has(value) ?? true;
}
