// A `class` and a `style` are lists, of which an expectation can say a part, or keep one.
import { styleChanges } from "../markup/css/declarations.ts";
import { tokensOf } from "../markup/normalize/normal-tree.ts";
import { splitDeclarations, type Declaration } from "../shared/markup/declarations.ts";

/** Under `diff:partial`, the classes that were written and those that took another's place. */
export function classesLike(wanted: string | undefined, value: string): string {
  const found = [...new Set(tokensOf(value))];
  if (wanted === undefined) return found.join(" ");
  const written = tokensOf(wanted);
  const familyOf = (name: string): string => name.replace(/(?<=[-_])[^-_]*$/, "");
  const lost = new Set(written.filter((name) => !found.includes(name)).map(familyOf));
  const renamed = found.filter((name) => !written.includes(name) && lost.has(familyOf(name)));
  const isListed = (name: string): boolean => written.includes(name) || renamed.includes(name);
  return (renamed.length > 0 ? found.filter(isListed) : found).join(" ");
}

/** Under `diff:partial`, the properties that were written. */
export function stylesLike(wanted: string | undefined, value: string): string {
  const found = splitDeclarations(value);
  // Splitting trims what is no valid declaration, which the comparison takes letter by letter.
  if (styleChanges(cssOf(found), value).length > 0) return value;
  const written = new Set(splitDeclarations(wanted ?? "").map(({ property }) => property));
  const listed = [...new Set([...found, ...joinLonghands(found)])].filter(({ property }) =>
    written.has(property),
  );
  return cssOf(listed.length > 0 ? listed : joinLonghands(found));
}

/** The properties in a written style whose values still hold. */
export function keptStyles(written: string, actual: string): string[] {
  return splitDeclarations(written)
    .filter(({ property, value }) =>
      styleChanges(`${property}: ${value}`, actual).every((change) => change.expected === null),
    )
    .map(({ property }) => property);
}

/** Some DOMs take `outline: none` apart. This puts such longhands together again. */
function joinLonghands(declarations: readonly Declaration[]): Declaration[] {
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

function cssOf(declarations: readonly Declaration[]): string {
  return declarations
    .map(({ property, value }) => (value ? `${property}: ${value}` : property))
    .join("; ");
}
