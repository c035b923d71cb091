import { isColor } from "./grammar.ts";
import { readNumber, rounded } from "./numbers.ts";
import { dropZeroUnit, splitAt } from "./values.ts";

/** What the longhands of the expanded shorthands are reset to. The first that fits counts. */
const INITIAL: [RegExp, string][] = [
  [/^background-color$/, "rgba(0, 0, 0, 0)"],
  [/^(?:border|outline|column-rule|text-decoration)\b.*-color$/, "currentcolor"],
  [/^(?:border(?!-image)|outline|column-rule)\b.*-width$/, "medium"],
  [/^(?:border|outline|column-rule)\b.*-style$|^(?:background|list-style)-image$/, "none"],
  [/^background-position-[xy]$/, "0%"],
  [/^background-size$|^text-decoration-thickness$|^flex-basis$/, "auto"],
  [/^background-repeat$/, "repeat"],
  [/^background-attachment$/, "scroll"],
  [/^background-origin$/, "padding-box"],
  [/^background-clip$/, "border-box"],
  [/^flex-grow$/, "0"],
  [/^flex-shrink$/, "1"],
  [/^flex-direction$/, "row"],
  [/^flex-wrap$/, "nowrap"],
  [/^list-style-position$/, "outside"],
  [/^list-style-type$/, "disc"],
  [/^text-decoration-line$/, "none"],
  [/^text-decoration-style$/, "solid"],
  [/^font-(?:style|variant|weight|stretch)$|^line-height$|^transition-behavior$/, "normal"],
  [/^border-image$|^animation-(?:name|fill-mode)$/, "none"],
  [/^animation-iteration-count$/, "1"],
  [/^animation-direction$/, "normal"],
  [/^animation-play-state$/, "running"],
  [/^transition-property$/, "all"],
  [/^(?:transition|animation)-(?:duration|delay)$/, "0s"],
  [/^(?:transition|animation)-timing-function$/, "ease"],
];

const GENERIC_FONT =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|ui-.*|inherit|initial|unset)$/;

export function initialValue(property: string): string {
  return INITIAL.find(([pattern]) => pattern.test(property))?.[1] ?? "initial";
}

function isLength(word: string): boolean {
  return !Number.isNaN(readNumber(word).amount) || /^(?:calc|min|max|clamp)\(/.test(word);
}

/** A longhand's value in one spelling, whichever optional parts a DOM adds or reorders. */
export function spellLonghand(property: string, words: string[]): string {
  if (property.startsWith("--")) return words.join(" ");
  const layers = splitAt(words.map(dropZeroUnit), (word) => word === ",");
  if (property === "stroke-dasharray") return layers.flat().join(" ");
  return layers.map((layer) => spellLayer(property, layer).join(" ")).join(", ");
}

/** A position as its horizontal and its vertical part. */
export function readPosition(words: string[]): [string[], string[]] | undefined {
  const parts: string[][] = [];
  for (const word of words) {
    // With three or four words, a length is the offset from the edge before it.
    if (words.length > 2 && isLength(word) && parts.length > 0) parts.at(-1)!.push(word);
    else if (isLength(word) || /^(?:left|right|top|bottom|center)$/.test(word)) parts.push([word]);
    else return undefined;
  }
  const [first, second = ["center"], more] = parts;
  if (!first || more) return undefined;
  const swapped = /^(?:top|bottom)$/.test(first[0]!) || /^(?:left|right)$/.test(second[0]!);
  return swapped ? [second, first] : [first, second];
}

function spellLayer(property: string, words: string[]): string[] {
  const [first = "", second] = words;
  if (first === "initial" && !second) return [initialValue(property)];
  if (property === "animation-duration" && first === "auto") return ["0s"];
  if (property === "opacity" && first.endsWith("%"))
    return [`${rounded(readNumber(first).amount / 100)}`];
  if (property === "clip") return words.map((word) => word.replaceAll(" , ", " "));
  if (/^(?:box|text)-shadow$/.test(property)) return spellShadow(words);
  if (/^(?:transform|perspective)-origin$|^object-position$/.test(property)) {
    return (words.length <= 2 && readPosition(words)?.flat()) || words;
  }
  if (property === "font-family") {
    const name = first.startsWith('"') && !second && (JSON.parse(first) as string).toLowerCase();
    return name && !GENERIC_FONT.test(name) ? [name] : words;
  }
  if (property === "aspect-ratio" && !second && isLength(first)) return [first, "/", "1"];
  if (property === "text-decoration-line") return words.toSorted();
  if (property === "background-size" && second === "auto") return [first];
  if (property === "translate" && second === "0" && words.length === 2) return [first];
  const repeats = /-radius$|^(?:background-repeat|border-spacing|scale)$/.test(property);
  return repeats && words.length === 2 && first === second ? [first] : words;
}

function spellShadow(words: string[]): string[] {
  const lengths = words.filter(isLength);
  const rest = words.filter((word) => !isLength(word));
  if (!rest.every((word) => word === "inset" || isColor(word))) return words;
  while (lengths.length > 2 && lengths.at(-1) === "0") lengths.pop();
  return [...lengths, ...rest.sort()];
}
