// Writes a style as an object, and keeps what still holds of one that is written.
import type { JSXAttribute, Node, ObjectExpression, ObjectProperty } from "@babel/types";
import { splitDeclarations, type Declaration } from "../../runtime/shared/markup/declarations.ts";
import { isNumber, propertyKey, stringLiteral } from "../print/literals.ts";
import { nameOf } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import { gapBefore, sourceOf, type SourceFile } from "./source-file.ts";
import { spliced } from "./splice.ts";

/** Properties that take a bare number, which a person would not put in quotes. */
const NUMBERS =
  /^(?:opacity|z-index|flex|flex-grow|flex-shrink|font-weight|line-height|order|-webkit-line-clamp)$/;

/** Properties whose type takes a bare 0. */
const LENGTHS =
  /^(?:top|right|bottom|left|inset|gap|border|outline|border-radius|(?:min-|max-)?(?:width|height)|(?:margin|padding)(?:-top|-right|-bottom|-left)?)$/;

const TYPED_PREFIXED =
  /^-webkit-(?:appearance|backface-visibility|box-orient|line-clamp|overflow-scrolling|tap-highlight-color|transform|transition|user-select)$/;

function styleKey(property: string): string {
  if (property.startsWith("--")) return property;
  return property.replace(/^-ms-/, "ms-").replace(/-([a-z])/g, (_, c: string) => c.toUpperCase());
}

function styleValue(
  { property, value }: Declaration,
  { framework, typescript, style }: SourceFile,
): string {
  if (value === "0" && framework === "react" && LENGTHS.test(property)) return value;
  if (NUMBERS.test(property) && isNumber(value)) return value;
  const cast = typescript && /!\s*important$/i.test(value) ? " as never" : "";
  return stringLiteral(value, style.quote) + cast;
}

/**
 * A style as React's object, unless an object cannot hold it.
 * @param kept The written members that stay as they are, by key.
 * @param edges The white space inside its braces. The first stands in front of each member.
 */
export function styleObject(
  css: string,
  file: SourceFile,
  kept?: ReadonlyMap<string, ObjectProperty>,
  [lead, trail] = [" ", " "],
): string | undefined {
  const { framework, typescript, style } = file;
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
    const member = kept?.get(key);
    return member ? sourceOf(file, member) : `${name}: ${styleValue(declaration, file)}`;
  });
  const object = `{${lead}${members.join(`,${lead || " "}`)}${trail.replace("\n", ",\n")}}`;
  // React's type has no custom properties, and only some of the prefixed ones.
  const needsCast =
    typescript &&
    framework === "react" &&
    properties.some((property) => property.startsWith("-") && !TYPED_PREFIXED.test(property));
  return needsCast ? `${object} as React.CSSProperties` : object;
}

/**
 * A written `style` prop with new declarations, unless it is no object.
 * @param keptStyles The properties that still hold.
 */
export function editStyle(
  file: SourceFile,
  prop: JSXAttribute,
  css: string,
  keptStyles: readonly string[] = [],
): string | undefined {
  const object = prop.value?.type === "JSXExpressionContainer" && objectIn(prop.value.expression);
  if (!object) return undefined;

  const members = new Map<string, ObjectProperty>();
  for (const member of object.properties) {
    const key = keyOf(member);
    if (key !== undefined) members.set(styleKey(key), member as ObjectProperty);
  }
  const holding = new Set(keptStyles.map(styleKey));
  const declarations = splitDeclarations(css);
  const hasSameKeys =
    object.properties.length === declarations.length &&
    declarations.every(
      ({ property }, index) => members.get(styleKey(property)) === object.properties[index],
    );
  if (hasSameKeys) {
    const splices = declarations.flatMap((declaration) => {
      const key = styleKey(declaration.property);
      const { shorthand, value } = members.get(key)!;
      const text = (shorthand ? `${key}: ` : "") + styleValue(declaration, file);
      return holding.has(key) ? [] : { ...rangeOf(value), text };
    });
    return spliced(file.source, rangeOf(prop), splices);
  }
  const kept = new Map([...members].filter(([key]) => holding.has(key)));
  const trail = gapBefore(file, object.end! - 1);
  const code = styleObject(css, file, kept, [
    gapBefore(file, object.properties[0]?.start ?? object.end! - 1),
    trail,
  ]);
  return code && `${nameOf(prop)}={${code}}`;
}

/** An object literal, with or without a cast. */
export function objectIn(node: Node): ObjectExpression | undefined {
  const inner = node.type === "TSAsExpression" ? node.expression : node;
  return inner.type === "ObjectExpression" ? inner : undefined;
}

/** The key of a member, if it is written out. */
export function keyOf(member: Node): string | undefined {
  if (member.type !== "ObjectProperty" || member.computed) return undefined;
  const { key } = member;
  return key.type === "Identifier"
    ? key.name
    : key.type === "StringLiteral"
      ? key.value
      : undefined;
}
