// The shorthands whose values are lists, and `font`, whose words come in a fixed order.
import { isColor } from "./colors.ts";
import { initialValue, isLength, readPosition, type Shorthand } from "./longhands.ts";
import { splitAt } from "./values.ts";

type Layer = Record<string, string[] | undefined>;

/** A shorthand that takes a list, and gives each longhand a list of the same length. */
function layered(
  name: string,
  parts: string[],
  readLayer: (words: string[]) => Layer | undefined,
): Shorthand {
  return {
    longhands: parts.map((part) => `${name}-${part}`),
    read(words) {
      const layers = splitAt(words, (word) => word === ",").map(readLayer);
      if (layers.includes(undefined) || layers.slice(0, -1).some((layer) => layer!.color)) {
        return undefined;
      }
      return parts.map((part) =>
        // There is one colour, under the last layer.
        (part === "color" ? layers.slice(-1) : layers)
          .flatMap((layer) => [",", ...(layer![part] ?? [initialValue(`${name}-${part}`)])])
          .slice(1),
      );
    },
  };
}

export const BACKGROUND_POSITION = layered("background-position", ["x", "y"], (words) => {
  const position = readPosition(words);
  return position && { x: position[0], y: position[1] };
});

export const BACKGROUND = layered(
  "background",
  ["image", "position", "size", "repeat", "attachment", "origin", "clip", "color"],
  (words) => {
    const layer: Layer = {};
    let sizes = false;
    for (const word of words) {
      const part: string | undefined = word === "/" ? "size" : backgroundPart(word, sizes);
      if (!part) return undefined;
      sizes = part === "size";
      if (word !== "/") (layer[part] ??= []).push(word);
    }
    layer.position ??= ["0%", "0%"];
    const [origin, clip = origin] = layer.box ?? [];
    return origin ? { ...layer, origin: [origin], clip: [clip!] } : layer;
  },
);

function backgroundPart(word: string, afterSlash: boolean): string | undefined {
  if (afterSlash && (isLength(word) || /^(?:auto|cover|contain)$/.test(word))) return "size";
  if (isLength(word) || /^(?:left|right|top|bottom|center)$/.test(word)) return "position";
  if (isColor(word)) return "color";
  if (word === "none" || word.endsWith(")")) return "image";
  if (/^(?:repeat(?:-[xy])?|no-repeat|space|round)$/.test(word)) return "repeat";
  if (/^(?:scroll|fixed|local)$/.test(word)) return "attachment";
  return word.endsWith("-box") ? "box" : undefined;
}

const TIME = /^[\d.e+-]+s$/;
const EASING =
  /^(?:ease(?:-in)?(?:-out)?$|linear$|step-(?:start|end)$|(?:cubic-bezier|linear|steps)\()/;

/** Each word of a layer goes to the first free part that takes it. */
function inAnyOrder(name: string, patterns: Record<string, RegExp>): Shorthand {
  const parts = Object.keys(patterns);
  return layered(name, parts, (words) => {
    const layer: Layer = {};
    for (const word of words) {
      const part = parts.find((each) => !layer[each] && patterns[each]!.test(word));
      if (!part) return undefined;
      layer[part] = [word];
    }
    return layer;
  });
}

export const TRANSITION = inAnyOrder("transition", {
  duration: TIME,
  delay: TIME,
  "timing-function": EASING,
  behavior: /^(?:normal|allow-discrete)$/,
  property: /^/,
});

export const ANIMATION = inAnyOrder("animation", {
  duration: /^[\d.e+-]+s$|^auto$/,
  delay: TIME,
  "timing-function": EASING,
  "iteration-count": /^(?:[\d.]+|infinite)$/,
  direction: /^(?:normal|reverse|alternate|alternate-reverse)$/,
  "fill-mode": /^(?:none|forwards|backwards|both)$/,
  "play-state": /^(?:running|paused)$/,
  name: /^/,
});

const BEFORE_SIZE = [
  /^(?:italic|oblique)$/,
  /^small-caps$/,
  /^(?:bold|bolder|lighter|[1-9]\d*)$/,
  /(?:condensed|expanded)$/,
];

export const FONT: Shorthand = {
  longhands: [
    ...["style", "variant", "weight", "stretch", "size"].map((part) => `font-${part}`),
    "line-height",
    "font-family",
  ],
  read(words) {
    const values: (string[] | undefined)[] = BEFORE_SIZE.map(() => undefined);
    const rest = [...words];
    for (;;) {
      const index = BEFORE_SIZE.findIndex((pattern) => pattern.test(rest[0] ?? ""));
      if (index >= 0) values[index] = rest.splice(0, 1);
      else if (rest[0] === "normal") rest.shift();
      else break;
    }
    const size = rest.splice(0, 1);
    const lineHeight = rest[0] === "/" ? rest.splice(0, 2).slice(1) : undefined;
    return rest.length > 0 ? [...values, size, lineHeight, rest] : undefined;
  },
};
