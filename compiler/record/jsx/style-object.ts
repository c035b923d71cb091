import { builders } from "prettier/doc";
import {
  splitDeclarations,
  type Declaration,
} from "../../../runtime/shared/markup/declarations.ts";
import type { Doc } from "../layout.ts";
import { propertyKey, stringLiteral } from "../literals.ts";
import type { Style, Dialect } from "../style.ts";
import { braces } from "./children.ts";

const { group, ifBreak, indent, join, line } = builders;

/** Properties that take a bare number, which a person would not put in quotes. */
const NUMBERS =
  /^(?:opacity|z-index|flex|flex-grow|flex-shrink|font-weight|line-height|order|-webkit-line-clamp)$/;

/** Properties whose type takes a bare 0. */
const LENGTHS =
  /^(?:top|right|bottom|left|inset|gap|border|outline|border-radius|(?:min-|max-)?(?:width|height)|(?:margin|padding)(?:-top|-right|-bottom|-left)?)$/;

const TYPED_PREFIXED =
  /^-webkit-(?:appearance|backface-visibility|box-orient|line-clamp|overflow-scrolling|tap-highlight-color|transform|transition|user-select)$/;

export function objectDoc(members: readonly Doc[]): Doc {
  return group(["{", indent([line, join([",", line], [...members])]), ifBreak(","), line, "}"]);
}

export function memberDoc(key: string, value: string, style: Style): Doc {
  // Prettier keeps a value beside a short key.
  const isShort = key.length < style.indent.length + 3;
  return [key, ":", isShort ? [" ", value] : group(indent([line, value]))];
}

export function styleKey(property: string): string {
  if (property.startsWith("--")) return property;
  return property.replace(/^-ms-/, "ms-").replace(/-([a-z])/g, (_, c: string) => c.toUpperCase());
}

export function styleValue(
  { property, value }: Declaration,
  { framework, typescript, style }: Dialect,
): string {
  if (value === "0" && framework === "react" && LENGTHS.test(property)) return value;
  if (NUMBERS.test(property) && String(Number(value)) === value && /\d$/.test(value)) return value;
  const cast = typescript && /!\s*important$/i.test(value) ? " as never" : "";
  return stringLiteral(value, style.quote) + cast;
}

/**
 * A style as React's object, in its braces, unless an object cannot hold it.
 * @param kept The source of members that stay as they are, by key.
 */
export function styleObject(
  css: string,
  dialect: Dialect,
  kept: ReadonlyMap<string, Doc> = new Map(),
): Doc | undefined {
  const { framework, typescript, style } = dialect;
  const declarations = splitDeclarations(css);
  const properties = declarations.map(({ property }) => property);
  const isPlain =
    new Set(properties).size === properties.length &&
    declarations.every(
      ({ property, value }) => value && /^(?:--.+|-?[a-z]+(?:-[a-z]+)*)$/.test(property),
    );
  if (!isPlain || declarations.length === 0) return undefined;

  const members = declarations.map((declaration) => {
    const key = styleKey(declaration.property);
    // Solid's style objects keep the hyphens.
    const name = propertyKey(framework === "solid" ? declaration.property : key, style.quote);
    return kept.get(key) ?? memberDoc(name, styleValue(declaration, dialect), style);
  });
  const object = objectDoc(members);
  // React's type has no custom properties, and only some of the prefixed ones.
  const needsCast =
    typescript &&
    framework === "react" &&
    properties.some((property) => property.startsWith("-") && !TYPED_PREFIXED.test(property));
  return needsCast ? braces([object, " as React.CSSProperties"]) : ["{", object, "}"];
}
