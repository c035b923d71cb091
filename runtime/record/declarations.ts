import { parseComponents, splitAt } from "../markup/css/values.ts";

export interface Declaration {
  property: string;
  value: string;
}

/** The declarations of a `style` attribute, spelled as they are there. */
export function splitDeclarations(css: string): Declaration[] {
  return splitAt(parseComponents(css), ({ text }) => text === ";")
    .filter((components) => components.length > 0)
    .map((components) => {
      const [property, ...value] = css
        .slice(components[0]!.start, components.at(-1)!.end)
        .split(":");
      return { property: property!.trim(), value: value.join(":").trim() };
    });
}
