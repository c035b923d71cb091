/** Shorthands that are not expanded here, and the properties that they reset. */
const RESETS: Record<string, RegExp> = {
  all: /^(?!direction$|unicode-bidi$)/,
  "border-block": /^border-block-/,
  "border-inline": /^border-inline-/,
  columns: /^column-(?:width|count)$/,
  container: /^container-/,
  "font-synthesis": /^font-synthesis-/,
  "font-variant": /^font-variant-/,
  grid: /^grid-(?:template|auto)/,
  "grid-template": /^grid-template-/,
  marker: /^marker-/,
  mask: /^mask-/,
  "mask-border": /^mask-border-/,
  "border-image": /^border-image-/,
  offset: /^offset-/,
  "scroll-timeline": /^scroll-timeline-/,
  "text-emphasis": /^text-emphasis-(?:style|color)$/,
  "text-wrap": /^text-wrap-/,
  "view-timeline": /^view-timeline-/,
  "white-space": /^white-space-|^text-wrap/,
  "-webkit-text-stroke": /^-webkit-text-stroke-/,
};

/** Whether two different properties can set the same thing, so that their order matters. */
export function overlap(first: string, second: string): boolean {
  const [a, b] = [first, second].map((name) => name.replace(/^-[a-z]+-/, "")) as [string, string];
  const resets = (one: string, other: string): boolean =>
    Object.hasOwn(RESETS, one) && RESETS[one]!.test(other);
  if (a === b || resets(first, second) || resets(second, first)) return true;
  if (resets(a, b) || resets(b, a)) return true;
  // Which side a logical property means depends on the writing mode, so any may be the one.
  return isLogical(a) !== isLogical(b) && familyOf(a) === familyOf(b);
}

function isLogical(property: string): boolean {
  return /\b(?:inline|block|start|end)\b/.test(property);
}

function familyOf(property: string): string {
  return property
    .replace(/^(?:top|right|bottom|left)$/, "inset")
    .replace(/^((?:min-|max-)?)(?:width|height|(?:inline|block)-size)$/, "$1size")
    .replace(/-(?:top|right|bottom|left|inline|block|start|end|x|y)\b/g, "");
}
