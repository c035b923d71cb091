import { propertyOf, styleChanges } from "../markup/css/declarations.ts";
import { parseComponents, splitAt } from "../markup/css/values.ts";

export interface Declaration {
  property: string;
  value: string;
}

/** The declarations of a `style` attribute, with their values spelled as they are there. */
export function splitDeclarations(css: string): Declaration[] {
  return splitAt(parseComponents(css), ({ text }) => text === ";")
    .filter((components) => components.length > 0)
    .map((components) => {
      const [property, ...value] = css
        .slice(components[0]!.start, components.at(-1)!.end)
        .split(":");
      return {
        property: value.length > 0 ? propertyOf(property!.trim()) : property!.trim(),
        value: value.join(":").trim(),
      };
    });
}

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
