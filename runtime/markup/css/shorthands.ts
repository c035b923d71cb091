// DOMs write one style in different ways: whole, as longhands, or with the defaults spelt out.
// Each form is brought down to the same longhands.
import { isColor } from "./colors.ts";
import {
  ANIMATION,
  BACKGROUND,
  BACKGROUND_POSITION,
  FONT,
  TRANSITION,
} from "./layered-shorthands.ts";
import { initialValue, isLength, spellLonghand, type Shorthand } from "./longhands.ts";
import { readNumber } from "./numbers.ts";
import { splitAt } from "./values.ts";

const SIDES = ["top", "right", "bottom", "left"];
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];
const CSS_WIDE = /^(?:inherit|initial|unset|revert|revert-layer)$/;
const LINE_STYLE = /^(?:none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset|auto)$/;

const ALIASES = new Map([
  ["grid-gap", "gap"],
  ["grid-row-gap", "row-gap"],
  ["grid-column-gap", "column-gap"],
  ["word-wrap", "overflow-wrap"],
]);

/** Browsers take these for the standard property. */
const PREFIXED_ALIAS =
  /^-webkit-(?=(?:animation|appearance|backface-visibility|filter|mask-image|transform|transition|user-select)\b)/;

/** The longhands that a declaration sets, with their values in one spelling. */
export function expand(written: string, words: string[]): [string, string][] {
  const property = ALIASES.get(written) ?? written.replace(PREFIXED_ALIAS, "");
  const shorthand = shorthands().get(property);
  if (!shorthand) return [[property, spellLonghand(property, words)]];

  const [only = "", more] = words;
  const wide = !more && CSS_WIDE.test(only);
  // A variable may hold any number of words, so nobody knows yet which longhand gets which.
  const open = words.some((word) => /^(?:var|env|attr)\(/.test(word));
  const values = wide || open ? undefined : shorthand.read(words);
  return shorthand.longhands.flatMap((longhand, index) => {
    if (wide) return expand(longhand, words);
    if (values) return expand(longhand, values[index] ?? [initialValue(longhand)]);
    const pending = `${property}(${spellLonghand(property, words)})`;
    return leavesOf(longhand).map((leaf): [string, string] => [leaf, pending]);
  });
}

function leavesOf(property: string): string[] {
  return shorthands().get(property)?.longhands.flatMap(leavesOf) ?? [property];
}

let table: Map<string, Shorthand> | undefined;

function shorthands(): Map<string, Shorthand> {
  if (table) return table;
  const all = new Map<string, Shorthand>([
    ["animation", ANIMATION],
    ["background", BACKGROUND],
    ["background-position", BACKGROUND_POSITION],
    ["font", FONT],
    ["transition", TRANSITION],
    ["border", { ...line("border"), longhands: [...line("border").longhands, "border-image"] }],
    ["outline", line("outline")],
    ["column-rule", line("column-rule")],
    ["inset", box(SIDES)],
    ["border-radius", { longhands: CORNERS.map((at) => `border-${at}-radius`), read: readRadius }],
    ["flex", { longhands: ["flex-grow", "flex-shrink", "flex-basis"], read: readFlex }],
    ["gap", both("row-gap", "column-gap")],
    ["overflow", both("overflow-x", "overflow-y")],
    ["overscroll-behavior", both("overscroll-behavior-x", "overscroll-behavior-y")],
    ["grid-row", gridLines("row-start", "row-end")],
    ["grid-column", gridLines("column-start", "column-end")],
    ["grid-area", gridLines("row-start", "column-start", "row-end", "column-end")],
    ["flex-flow", anyOrder({ "flex-direction": is(/^(?:row|column)/), "flex-wrap": is(/wrap/) })],
    [
      "list-style",
      anyOrder({
        "list-style-position": is(/^(?:inside|outside)$/),
        "list-style-image": is(/^(?:url|[\w-]*gradient)\(/),
        "list-style-type": () => true,
      }),
    ],
    ["text-decoration", TEXT_DECORATION],
  ]);
  for (const kind of ["items", "content", "self"]) {
    all.set(`place-${kind}`, both(`align-${kind}`, `justify-${kind}`));
  }
  for (const name of ["margin", "padding", "scroll-margin", "scroll-padding", "inset"]) {
    if (name !== "inset") all.set(name, box(SIDES.map((side) => `${name}-${side}`)));
    for (const axis of [`${name}-inline`, `${name}-block`]) {
      all.set(axis, both(`${axis}-start`, `${axis}-end`));
    }
  }
  for (const part of ["width", "style", "color"]) {
    all.set(`border-${part}`, box(SIDES.map((side) => `border-${side}-${part}`)));
  }
  for (const side of SIDES) all.set(`border-${side}`, line(`border-${side}`));
  return (table = all);
}

function is(pattern: RegExp): (word: string) => boolean {
  return (word) => pattern.test(word);
}

function aroundBox(words: string[]): string[] | undefined {
  const [top, right = top, bottom = top, left = right] = words;
  return top && words.length <= 4 ? [top, right!, bottom!, left!] : undefined;
}

function box(longhands: string[]): Shorthand {
  return { longhands, read: (words) => aroundBox(words)?.map((word) => [word]) };
}

function both(...longhands: [string, string]): Shorthand {
  const read = ([first, second = first, more]: string[]): string[][] | undefined =>
    first && !more && !/^(?:first|last|safe|unsafe)$/.test(first)
      ? [[first], [second!]]
      : undefined;
  return { longhands, read };
}

/** Each word goes to the first free longhand that takes it. */
function anyOrder(tests: Record<string, (word: string) => boolean>): Shorthand {
  const takers = Object.values(tests);
  return {
    longhands: Object.keys(tests),
    read(words) {
      const values: (string[] | undefined)[] = [];
      for (const word of words) {
        const index = takers.findIndex((takes, at) => !values[at] && takes(word));
        if (index < 0) return undefined;
        values[index] = [word];
      }
      return values;
    },
  };
}

function line(name: string): Shorthand {
  const { longhands, read } = anyOrder({
    [`${name}-width`]: (word) => isLength(word) || /^(?:thin|medium|thick)$/.test(word),
    [`${name}-style`]: is(LINE_STYLE),
    [`${name}-color`]: isColor,
  });
  // happy-dom writes `border: none` as `border: none none`.
  return { longhands, read: (words) => read(words.join(" ") === "none none" ? ["none"] : words) };
}

const TEXT_DECORATION: Shorthand = {
  longhands: ["line", "style", "color", "thickness"].map((part) => `text-decoration-${part}`),
  read(words) {
    const isLine = is(/^(?:none|underline|overline|line-through|blink)$/);
    const lines = words.filter(isLine);
    const rest = anyOrder({
      style: is(/^(?:solid|double|dotted|dashed|wavy)$/),
      color: isColor,
      thickness: (word) => isLength(word) || word === "auto" || word === "from-font",
    }).read(words.filter((word) => !isLine(word)));
    return rest && [lines.length > 0 ? lines : undefined, ...rest];
  },
};

function readRadius(words: string[]): string[][] | undefined {
  const halves = splitAt(words, (word) => word === "/").map(aroundBox);
  const [across, down] = [halves[0], halves.at(-1)];
  return across && down && halves.length <= 2 ? across.map((x, at) => [x, down[at]!]) : undefined;
}

function readFlex(words: string[]): string[][] | undefined {
  if (words.join() === "none") return [["0"], ["0"], ["auto"]];
  // A third number can only be the basis, 0.
  const isFactor = (word: string, at: number): boolean =>
    readNumber(word).unit === "" && (at < 2 || readNumber(words[0]!).unit !== "");
  const [grow = "1", shrink = "1"] = words.filter(isFactor);
  const [basis = "0%", more] = words.filter((word, at) => !isFactor(word, at));
  return more || words.length === 0 || words.length > 3 ? undefined : [[grow], [shrink], [basis]];
}

function gridLines(...names: string[]): Shorthand {
  return {
    longhands: names.map((name) => `grid-${name}`),
    read(words) {
      const lines = splitAt(words, (word) => word === "/");
      for (let at = lines.length; at < names.length; at++) {
        // A missing line repeats its opposite, if that is a name.
        const opposite = lines[Math.max(0, at - names.length / 2)]!;
        lines.push(
          /^[a-z_-][\w-]*$/i.test(opposite.join(" ")) && !/^-\d/.test(opposite[0]!)
            ? opposite
            : ["auto"],
        );
      }
      return lines.length === names.length ? lines : undefined;
    },
  };
}
