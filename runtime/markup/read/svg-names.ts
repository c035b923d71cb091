// A rule instead of property-information's tables, which would double the time that every test file
// takes to load the comparison. A test holds the two together.
const HYPHENATED =
  /^(?:accent|alignment|arabic|baseline|cap|clip(?!PathUnits)|color|dominant|enable|fill|flood|font|glyph(?!Ref)|horiz|image|letter|lighting|marker(?=End|Mid|Start)|mask(?=Type)|overline|paint|pointer|rendering|shape|stop|strikethrough|stroke|text(?!Length)|transform(?=Origin)|underline|unicode|units|v|vector|vert|word|writing|x(?=Height))[A-Z]/;
const LOWER_CASE = /^(?:autoFocus|crossOrigin|hrefLang|referrerPolicy|tabIndex)$/;
const NAMESPACED = /^(xlink|xmlns|xml)(?=[A-Z])/;

/** `xlink:href` for `xlinkHref`, on any element. Nothing for a prop without a namespace. */
export function namespacedName(prop: string): string | undefined {
  return NAMESPACED.test(prop) ? prop.replace(NAMESPACED, "$1:").toLowerCase() : undefined;
}

/** Case matters in SVG: `strokeWidth` spells `stroke-width`, while `viewBox` is itself. */
export function svgName(prop: string): string {
  if (HYPHENATED.test(prop)) return prop.replace(/[A-Z]/g, "-$&").toLowerCase();
  return LOWER_CASE.test(prop) ? prop.toLowerCase() : prop;
}
