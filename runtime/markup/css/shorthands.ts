// DOMs write one style in different ways: whole, as longhands, or with the defaults spelt out.
// Each form is brought down to the same longhands.
import { isValid } from "./grammar.ts";
import { initialValue, readPosition, spellLonghand } from "./longhands.ts";
import { splitAt } from "./values.ts";

/** The words for each longhand, with a hole for its default. */
type Values = (string[] | undefined)[];

/** Gives nothing for words that it does not understand. */
type Reader = (words: string[], longhands: string[]) => Values | undefined;

const SIDES = "top right bottom left";
const SIDE_OR_NONE = ["", "-top", "-right", "-bottom", "-left"];
const SPACINGS = ["margin", "padding", "scroll-margin", "scroll-padding"];
const CSS_WIDE = /^(?:inherit|initial|unset|revert|revert-layer)$/;

/** Browsers take these for other names of a standard property. */
const ALIAS_PREFIX =
  /^grid-(?=(?:row-|column-)?gap$)|^-webkit-(?=(?:animation|appearance|backface-visibility|filter|mask-image|transform|transition|user-select)\b)/;

const RESET_BY_FONT = "-feature-settings -kerning -optical-sizing -size-adjust -variation-settings";

/** These longhands take the words after a slash, and no others. */
const AFTER_SLASH = /^(?:background-size|line-height)$/;

/** Each shorthand with its longhands. A leading hyphen stands for the name of the shorthand. */
const TABLE: [name: string, longhands: string, read: Reader][] = [
  [
    "animation",
    "-duration -delay -timing-function -iteration-count -direction -fill-mode -play-state -name",
    layered(inAnyOrder),
  ],
  [
    "background",
    "-image -position -size -repeat -attachment -origin -clip -color",
    layered(readBackground),
  ],
  ["background-position", "-x -y", layered(readPosition)],
  [
    "border-radius",
    "border-top-left-radius border-top-right-radius border-bottom-right-radius border-bottom-left-radius",
    readRadius,
  ],
  ["column-rule", "-width -style -color", inAnyOrder],
  ["flex", "-grow -shrink -basis", readFlex],
  ["flex-flow", "flex-direction flex-wrap", inAnyOrder],
  ["font", `-style -variant -weight -size -stretch line-height -family ${RESET_BY_FONT}`, readFont],
  ["gap", "row-gap column-gap", readPair],
  ["grid-area", "grid-row-start grid-column-start grid-row-end grid-column-end", readGridLines],
  ["grid-column", "-start -end", readGridLines],
  ["grid-row", "-start -end", readGridLines],
  ["inset", SIDES, readBox],
  ["list-style", "-position -type -image", inAnyOrder],
  ["outline", "-width -style -color", inAnyOrder],
  ["overflow", "-x -y", readPair],
  ["overscroll-behavior", "-x -y", readPair],
  ["text-decoration", "-line -style -color -thickness", inAnyOrder],
  ["transition", "-duration -delay -timing-function -behavior -property", layered(inAnyOrder)],
];
for (const side of SIDE_OR_NONE) {
  TABLE.push([`border${side}`, `-width -style -color${side ? "" : " -image"}`, inAnyOrder]);
}
for (const part of ["width", "style", "color"]) {
  TABLE.push([`border-${part}`, SIDES.replace(/\w+/g, `border-$&-${part}`), readBox]);
}
for (const kind of ["items", "content", "self"]) {
  TABLE.push([`place-${kind}`, `align-${kind} justify-${kind}`, readPair]);
}
for (const name of SPACINGS) TABLE.push([name, SIDES.replace(/\w+/g, "-$&"), readBox]);
for (const name of [...SPACINGS, "inset"]) {
  for (const axis of ["inline", "block"]) TABLE.push([`${name}-${axis}`, "-start -end", readPair]);
}

const SHORTHANDS = new Map(
  TABLE.map(([name, longhands, read]) => [
    name,
    { longhands: longhands.split(" ").map((each) => each.replace(/^(?=-)/, name)), read },
  ]),
);

/** The longhands that a declaration sets, with their values in one spelling. */
export function expand(written: string, words: string[]): [string, string][] {
  const property = standardName(written);
  const shorthand = SHORTHANDS.get(property);
  if (!shorthand) return [[property, spellLonghand(property, words)]];

  const isWide = CSS_WIDE.test(words.join(" "));
  // A variable may hold any number of words, so nobody knows yet which longhand gets which.
  const isOpen = words.some((word) => /^(?:var|env|attr)\(/.test(word));
  const values = isWide || isOpen ? undefined : shorthand.read(words, shorthand.longhands);
  return shorthand.longhands.flatMap((longhand, index) => {
    if (isWide) return expand(longhand, words);
    if (values) return expand(longhand, values[index] ?? [initialValue(longhand)]);
    const pending = `${property}(${spellLonghand(property, words)})`;
    return leavesOf(longhand).map((leaf): [string, string] => [leaf, pending]);
  });
}

/** The longhands that a property sets. A longhand sets itself. */
export function leavesOf(written: string): string[] {
  const property = standardName(written);
  return SHORTHANDS.get(property)?.longhands.flatMap(leavesOf) ?? [property];
}

function standardName(property: string): string {
  return property === "word-wrap" ? "overflow-wrap" : property.replace(ALIAS_PREFIX, "");
}

/** Gives each run of words to the first free longhand whose grammar takes it. */
function inAnyOrder(words: string[], longhands: string[]): Values | undefined {
  const values: Values = [];
  for (const rest = [...words]; rest.length > 0;) {
    const followsSlash = rest[0] === "/" && rest.shift() !== undefined;
    const taker = longhands.findIndex(
      (longhand, index) =>
        !values[index] && AFTER_SLASH.test(longhand) === followsSlash && runFor(longhand, rest) > 0,
    );
    if (taker < 0) return undefined;
    values[taker] = rest.splice(0, runFor(longhands[taker]!, rest));
  }
  return values;
}

/** The most words from the start that make a value of a longhand. */
function runFor(longhand: string, words: string[]): number {
  return (
    words.findLastIndex((_, last) => isValid(longhand, words.slice(0, last + 1).join(" "))) + 1
  );
}

/** Reads a list of layers, and gives each longhand a list of the same length. */
function layered(readLayer: Reader): Reader {
  return (words, longhands) => {
    const layers = splitAt(words, (word) => word === ",").map((each) => readLayer(each, longhands));
    if (layers.includes(undefined)) return undefined;
    return longhands.map((longhand, index) =>
      // There is one colour, under the last layer.
      (longhand === "background-color" ? layers.slice(-1) : layers)
        .flatMap((layer) => [",", ...(layer![index] ?? [initialValue(longhand)])])
        .slice(1),
    );
  };
}

function readBackground(words: string[], longhands: string[]): Values | undefined {
  const values = inAnyOrder(words, longhands);
  if (!values) return undefined;
  const [image, position = ["0%", "0%"], size, repeat, attachment, origin, clip = origin, color] =
    values;
  return [image, position, size, repeat, attachment, origin, clip, color];
}

function readFont(words: string[], longhands: string[]): Values | undefined {
  // Before the size, `normal` may stand for any of four longhands, whose default it is.
  const telling = words.filter((word, index) => word !== "normal" || words[index - 1] === "/");
  return inAnyOrder(telling, longhands.slice(0, longhands.indexOf("font-family") + 1));
}

function readPair(words: string[], longhands: string[]): Values | undefined {
  const [first, second = first] = inAnyOrder(words, longhands) ?? [];
  return first && [first, second];
}

function readBox(words: string[]): string[][] | undefined {
  const [top, right = top, bottom = top, left = right] = words;
  return top && words.length <= 4 ? [[top], [right!], [bottom!], [left!]] : undefined;
}

function readRadius(words: string[]): Values | undefined {
  const [across, down = across] = splitAt(words, (word) => word === "/").map(readBox);
  return down && across?.map((horizontal, corner) => [...horizontal, ...down[corner]!]);
}

function readFlex(words: string[], longhands: string[]): Values | undefined {
  const values = words.join() === "none" ? [["0"], ["0"], ["auto"]] : inAnyOrder(words, longhands);
  return values && [values[0] ?? ["1"], values[1], values[2] ?? ["0%"]];
}

function readGridLines(words: string[], longhands: string[]): Values {
  const lines = splitAt(words, (word) => word === "/");
  while (lines.length < longhands.length) {
    // A missing line repeats its opposite, if that is a name.
    const opposite = lines[Math.max(0, lines.length - longhands.length / 2)]!;
    lines.push(/^-?[a-z_-][\w-]*$/i.test(opposite.join(" ")) ? opposite : ["auto"]);
  }
  return lines;
}
