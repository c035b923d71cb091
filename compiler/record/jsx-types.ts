// What the frameworks' JSX types know: tags, attributes in React's spelling, and their values.
import { words, type Tag } from "../../runtime/shared/markup/elements.ts";
import type { Framework } from "../framework.ts";

const HTML_TAGS = words(`a abbr address area article aside audio b base bdi bdo blockquote body br
  button canvas caption cite code col colgroup data datalist dd del details dfn dialog div dl dt em
  embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe
  img input ins kbd label legend li link main map mark menu meta meter nav noscript object ol
  optgroup option output p picture pre progress q rp rt ruby s samp script search section select
  slot small source span strong style sub summary sup table tbody td template textarea tfoot th
  thead time title tr track u ul var video wbr`);

const SVG_TAGS = words(`a animate animateMotion animateTransform circle clipPath defs desc ellipse
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
  feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient marker mask
  metadata mpath path pattern polygon polyline radialGradient rect set stop style svg switch symbol
  text textPath title tspan use view`);

const GLOBAL = `accessKey autoCapitalize autoCorrect autoFocus className color contentEditable dir
  draggable enterKeyHint hidden id inert inputMode is itemProp itemScope itemType lang nonce part
  popover popoverTarget popoverTargetAction rel role slot spellCheck style tabIndex title translate`;
const LINK = "download href hrefLang media referrerPolicy target";
const SUBMIT = "formAction formEncType formMethod formNoValidate formTarget";
const MEDIA = "autoPlay controls controlsList crossOrigin loop muted playsInline preload src";
const CELL = "abbr align colSpan headers rowSpan scope";

const BY_TAG: Record<string, string> = {
  a: `${LINK} ping type`,
  area: `${LINK} alt coords shape`,
  audio: MEDIA,
  blockquote: "cite",
  button: `${SUBMIT} disabled form name type value`,
  canvas: "height width",
  col: "span width",
  colgroup: "span",
  data: "value",
  del: "cite dateTime",
  details: "name open",
  dialog: "open",
  embed: "height src type width",
  fieldset: "disabled form name",
  form: "acceptCharset action autoComplete encType method name noValidate target",
  iframe:
    "allow allowFullScreen frameBorder height loading name referrerPolicy sandbox src srcDoc width",
  img: "alt crossOrigin decoding fetchPriority height loading referrerPolicy sizes src srcSet useMap width",
  input: `${SUBMIT} accept alt autoComplete capture checked disabled form height list max maxLength
    min minLength multiple name pattern placeholder readOnly required size src step type value width`,
  ins: "cite dateTime",
  label: "form htmlFor",
  li: "value",
  link: "as crossOrigin href hrefLang integrity media sizes type",
  map: "name",
  meta: "charSet content httpEquiv name",
  meter: "high low max min optimum value",
  object: "data height name type width",
  ol: "reversed start type",
  optgroup: "disabled label",
  option: "disabled label selected value",
  output: "form htmlFor name",
  progress: "max value",
  q: "cite",
  script: "async crossOrigin defer integrity noModule src type",
  select: "autoComplete disabled form multiple name required size value",
  slot: "name",
  source: "height media sizes src srcSet type width",
  style: "media type",
  table: "align border cellPadding cellSpacing summary width",
  td: `${CELL} height width`,
  textarea: `autoComplete cols disabled form maxLength minLength name placeholder readOnly required
    rows value wrap`,
  th: CELL,
  time: "dateTime",
  track: "default kind label src srcLang",
  video: `${MEDIA} disablePictureInPicture height poster width`,
};

const SVG = `alignmentBaseline attributeName attributeType baseFrequency baseProfile begin by calcMode
  className clip clipPath clipPathUnits clipRule color colorInterpolation colorInterpolationFilters
  cursor cx cy d direction display dominantBaseline dur dx dy enableBackground end fill
  fillOpacity fillRule filter filterUnits floodColor floodOpacity focusable fontFamily fontSize
  fontStyle fontWeight fr from fx fy gradientTransform gradientUnits height href id in in2 k1 k2 k3
  k4 keyPoints keySplines keyTimes lang lengthAdjust letterSpacing markerEnd markerHeight markerMid
  markerStart markerUnits markerWidth mask maskContentUnits maskUnits mode numOctaves offset
  opacity operator orient orientation overflow paintOrder path pathLength patternContentUnits
  patternTransform patternUnits pointerEvents points preserveAspectRatio primitiveUnits r radius refX
  refY repeatCount result role rotate rx ry scale seed shapeRendering spreadMethod startOffset
  stdDeviation stopColor stopOpacity stroke strokeDasharray strokeDashoffset strokeLinecap
  strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth style tabIndex textAnchor
  textDecoration textLength textRendering to transform type values vectorEffect version viewBox
  visibility width x x1 x2 xlinkHref xmlSpace xmlns xmlnsXlink y y1 y2 z`;

/** Of those, what a framework's types lack, by DOM name. `tag.attribute` speaks of one tag. */
const LACKING: Partial<Record<Framework, ReadonlySet<string>>> = {
  preact: words("audio.playsinline border color div.rel fr path table.align translate xmlns:xlink"),
  solid: words(`a.media area.hreflang area.media audio.playsinline border cellpadding cellspacing
    color div.rel focusable label.form summary table.align table.width xlink:href xml:space`),
  vue: words(`autofocus border disablepictureinpicture div.rel fr nonce path popover
    popovertarget popovertargetaction slot source.height source.width table.align xlink:href
    xml:space xmlns:xlink`),
};

/** From here on, the attributes whose type is narrower than `string`, by DOM name. */
export const NUMERIC = words(`aria-colcount aria-colindex aria-colspan aria-level aria-posinset
  aria-rowcount aria-rowindex aria-rowspan aria-setsize aria-valuemax aria-valuemin aria-valuenow
  border cols colspan high low maxlength minlength optimum rows rowspan size span start tabindex`);

const FLAGS = words(`aria-atomic aria-busy aria-disabled aria-expanded aria-hidden aria-modal
  aria-multiline aria-multiselectable aria-readonly aria-required aria-selected draggable spellcheck`);

/** `tag.attribute` speaks of one tag. */
const CHOICES = new Map(
  Object.entries({
    "aria-autocomplete": "none inline list both",
    "aria-checked": "true false mixed",
    "aria-current": "true false page step location date time",
    "aria-haspopup": "true false menu listbox tree grid dialog",
    "aria-invalid": "true false grammar spelling",
    "aria-live": "off assertive polite",
    "aria-orientation": "horizontal vertical",
    "aria-pressed": "true false mixed",
    "aria-sort": "none ascending descending other",
    "button.type": "submit reset button",
    "ol.type": "1 a A i I",
    align: "left center right",
    capture: "user environment",
    contenteditable: "true false inherit plaintext-only",
    decoding: "async auto sync",
    enterkeyhint: "enter done go next previous search send",
    "fill-rule": "nonzero evenodd inherit",
    focusable: "true false auto",
    inputmode: "none text tel url email numeric decimal search",
    loading: "eager lazy",
    "stroke-linecap": "butt round square inherit",
    "stroke-linejoin": "miter round bevel inherit",
    "text-anchor": "start middle end inherit",
    translate: "yes no",
  }).map(([name, list]) => [name, words(list)]),
);

const IRREGULAR: Record<string, string> = { className: "class", htmlFor: "for" };
const keyOf = (name: string): string => name.replace(/[-:]/g, "").toLowerCase();
const index = (list: string): Map<string, string> =>
  new Map([...words(list)].map((name) => [IRREGULAR[name] ?? keyOf(name), name]));

const GLOBALS = index(GLOBAL);
const SVG_NAMES = index(SVG);
const OWN = new Map(Object.entries(BY_TAG).map(([tag, list]) => [tag, index(list)]));

export function isTypedTag({ name }: Tag): boolean {
  return HTML_TAGS.has(name) || SVG_TAGS.has(name);
}

/** React's name for an attribute that the tag's type has. */
export function typedName(tag: Tag, attribute: string, framework: Framework): string | undefined {
  const lacking = LACKING[framework];
  if (lacking?.has(attribute) || lacking?.has(`${tag.name}.${attribute}`)) return undefined;
  const key = keyOf(attribute);
  // The types go by a tag's name, wherever it stands.
  if (SVG_TAGS.has(tag.name) && !HTML_TAGS.has(tag.name)) return SVG_NAMES.get(key);
  return OWN.get(tag.name)?.get(key) ?? GLOBALS.get(key);
}

export function isFlag(attribute: string, value: string): boolean {
  return FLAGS.has(attribute) && (value === "true" || value === "false");
}

/** Whether the attribute's type takes this string. */
export function takesString(tag: string, attribute: string, value: string): boolean {
  if (NUMERIC.has(attribute)) return false;
  if (FLAGS.has(attribute)) return isFlag(attribute, value);
  return (CHOICES.get(`${tag}.${attribute}`) ?? CHOICES.get(attribute))?.has(value) ?? true;
}
