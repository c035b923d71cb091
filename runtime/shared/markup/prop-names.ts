// Which attribute a JSX prop stands for, in any framework's spelling.
import { directiveProblem, parseDirective } from "./directives.ts";
import { words, type Tag } from "./elements.ts";

export const NOT_ATTRIBUTES = words(`__at __self __source children dangerouslySetInnerHTML innerHTML
  innerText key ref suppressContentEditableWarning suppressHydrationWarning textContent`);

const DOM_NAMES = new Map([
  ["acceptCharset", "accept-charset"],
  ["classList", "class"],
  ["className", "class"],
  ["defaultChecked", "checked"],
  ["defaultValue", "value"],
  ["htmlFor", "for"],
  ["httpEquiv", "http-equiv"],
]);

// A rule instead of property-information's tables, which would double the time that every test file
// takes to load the comparison. A test holds the two together.
const HYPHENATED =
  /^(?:accent|alignment|arabic|baseline|cap|clip(?!PathUnits)|color|dominant|enable|fill|flood|font|glyph(?!Ref)|horiz|image|letter|lighting|marker(?=End|Mid|Start)|mask(?=Type)|overline|paint|pointer|rendering|shape|stop|strikethrough|stroke|text(?!Length)|transform(?=Origin)|underline|unicode|units|v|vector|vert|word|writing|x(?=Height))[A-Z]/;
const LOWER_CASE = /^(?:autoFocus|crossOrigin|hrefLang|referrerPolicy|tabIndex)$/;
const NAMESPACED = /^(xlink|xmlns|xml)(?=[A-Z])/;

/** `xlink:href` for `xlinkHref`, on any element. Nothing for a prop without a namespace. */
function namespacedName(prop: string): string | undefined {
  return NAMESPACED.test(prop) ? prop.replace(NAMESPACED, "$1:").toLowerCase() : undefined;
}

/** Case matters in SVG: `strokeWidth` spells `stroke-width`, while `viewBox` is itself. */
function svgName(prop: string): string {
  if (HYPHENATED.test(prop)) return prop.replace(/[A-Z]/g, "-$&").toLowerCase();
  return LOWER_CASE.test(prop) ? prop.toLowerCase() : prop;
}

export function domName(prop: string, { namespace }: Tag): string {
  const known = DOM_NAMES.get(prop) ?? namespacedName(prop);
  return known ?? (namespace === "svg" ? svgName(prop) : prop.toLowerCase());
}

/** The attribute or directive that an expectation reads a prop as. Some props are neither. */
export function attributeName(prop: string, tag: Tag): string | undefined {
  const directive = parseDirective(prop);
  if (directive?.on === "element") return prop;
  if (NOT_ATTRIBUTES.has(prop) || directiveProblem(prop, "x")) return undefined;
  return directive
    ? [domName(directive.attribute, tag), ...directive.modifiers].join(":")
    : domName(prop, tag);
}
