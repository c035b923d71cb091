// What HTML, SVG and MathML say about their elements and attributes.
import type { MarkupElement, Namespace } from "./tree.ts";

export type Tag = Pick<MarkupElement, "name" | "namespace">;

/**
 * How an element stands in a line of text. A `block` ends the line. An `inline` element shares the
 * line with its content, while a `box` sits in it as one piece. An element with `none` takes no room.
 */
type Display = "block" | "inline" | "box" | "none";

export const NAMESPACE_URIS: Record<Namespace, string> = {
  html: "http://www.w3.org/1999/xhtml",
  svg: "http://www.w3.org/2000/svg",
  mathml: "http://www.w3.org/1998/Math/MathML",
};

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

const BLOCKS =
  words(`address article aside blockquote body br caption center col colgroup dd details
  dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr
  html legend li listing main menu nav ol optgroup option p plaintext pre search section summary
  table tbody td tfoot th thead tr ul xmp`);
const BOXES = words(`audio button canvas embed iframe img input marquee meter object progress rt
  select textarea video`);
const NOT_RENDERED =
  words(`area base datalist link meta noscript param rp script source style template
  title track`);
const PREFORMATTED = words("listing plaintext pre script textarea xmp");
const VOID = words("area base br col embed hr img input link meta param source track wbr");
const SVG_INLINE = words("a textPath tspan");
const SVG_HOLDS_HTML = words("desc foreignObject title");
const MATHML_HOLDS_HTML = words("annotation-xml mi mn mo ms mtext");
const SVG_ONLY =
  /^(?:animate(?:Motion|Transform)?|circle|clipPath|defs|desc|ellipse|fe(?:[A-Z]\w+)|filter|foreignObject|g|image|line|(?:linear|radial)Gradient|marker|mask|metadata|mpath|path|pattern|polygon|polyline|rect|set|stop|switch|symbol|text|textPath|tspan|use|view)$/;
const MATHML_ONLY =
  words(`annotation merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mroot
  mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics`);

export const BOOLEAN_ATTRIBUTES = words(`allowfullscreen async autofocus autoplay checked controls
  default defer disabled disablepictureinpicture disableremoteplayback formnovalidate hidden inert
  ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed
  scoped seamless selected`);

/** The types of `<input>` whose value the user does not edit. */
const FIXED_VALUE = words("button checkbox file hidden image radio reset submit");

export function hasEditableValue(inputType: string): boolean {
  return !FIXED_VALUE.has(inputType.toLowerCase());
}

export function displayOf({ name, namespace }: Tag): Display {
  if (name === "svg" || name === "math") return "box";
  if (namespace !== "html") return SVG_INLINE.has(name) ? "inline" : "block";
  if (BLOCKS.has(name)) return "block";
  if (BOXES.has(name)) return "box";
  return NOT_RENDERED.has(name) ? "none" : "inline";
}

export function isPreformatted({ name }: Tag): boolean {
  return PREFORMATTED.has(name);
}

export function isVoid({ name, namespace }: Tag): boolean {
  return namespace === "html" && VOID.has(name);
}

/** The namespace of a tag at its place. A root such as `<path>` is known by its name alone. */
export function namespaceOf(name: string, parent: Tag | undefined): Namespace {
  if (name === "svg") return "svg";
  if (name === "math") return "mathml";
  if (!parent) {
    if (SVG_ONLY.test(name)) return "svg";
    return MATHML_ONLY.has(name) ? "mathml" : "html";
  }
  const holdsHtml = parent.namespace === "svg" ? SVG_HOLDS_HTML : MATHML_HOLDS_HTML;
  return holdsHtml.has(parent.name) ? "html" : parent.namespace;
}
