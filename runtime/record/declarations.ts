import { styleChanges } from "../markup/css/declarations.ts";
import type { Declaration } from "../shared/markup/declarations.ts";

/** Some DOMs take `outline: none` apart. This puts such longhands together again. */
export function joinLonghands(declarations: readonly Declaration[]): Declaration[] {
  let joined = [...declarations];
  for (const property of ["background", "border", "flex", "outline"]) {
    const parts = joined.filter(
      (each) => each.property.startsWith(`${property}-`) && !/radius|collapse/.test(each.property),
    );
    if (parts.length < 3) continue;
    const values = parts.map(({ value }) => value).filter((value) => value !== "initial");
    const whole = {
      property,
      value: (property === "flex" ? values : [...new Set(values)]).join(" "),
    };
    const shorter = joined.flatMap((each) =>
      each === parts[0] ? whole : parts.includes(each) ? [] : each,
    );
    if (styleChanges(cssOf(shorter), cssOf(joined)).length === 0) joined = shorter;
  }
  return joined;
}

export function cssOf(declarations: readonly Declaration[]): string {
  return declarations
    .map(({ property, value }) => (value ? `${property}: ${value}` : property))
    .join("; ");
}
