// Every spelling of an sRGB colour becomes `rgba(r g b a)`, with four integers up to 255.
import names from "color-name";
import { readNumber, rounded } from "./numbers.ts";

const DEGREES: Record<string, number> = { "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

export const TRANSPARENT = "rgba(0 0 0 0)";

export function isColor(word: string): boolean {
  return /^(?:currentcolor$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark)\()/.test(
    word,
  );
}

export function namedColor(name: string): string | undefined {
  if (name === "transparent") return TRANSPARENT;
  return Object.hasOwn(names, name) ? rgba([...names[name as keyof typeof names], 255]) : undefined;
}

export function hexColor(hash: string): string | undefined {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hash)) return undefined;
  const digits = hash.length < 6 ? hash.slice(1).replace(/./g, "$&$&") : hash.slice(1);
  const pairs = digits.padEnd(8, "f").match(/../g)!;
  return rgba(pairs.map((pair) => Number.parseInt(pair, 16)));
}

/** @param opener The function's name with its bracket. */
export function colorFunction(opener: string, words: string[]): string | undefined {
  if (/^okl(?:ab|ch)\($/.test(opener) && words[0]?.endsWith("%")) {
    return `${opener}${[rounded(readNumber(words[0]).amount / 100), ...words.slice(1)].join(" ")})`;
  }
  if (!/^(?:rgba?|hsla?|hwb)\($/.test(opener)) return undefined;
  const args = words.filter((word) => word !== "," && word !== "/").map(readNumber);
  const [first, second, third, alpha = { amount: 1, unit: "" }] = args;
  if (!first || !second || !third || args.length > 4) return undefined;
  const opacity = alpha.amount * (alpha.unit === "%" ? 255 / 100 : 255);
  const hue = first.amount * (DEGREES[first.unit] ?? Number.NaN);
  const [x, y] = [second, third].map(({ amount }) => Math.min(1, Math.max(0, amount / 100)));
  const channels = opener.startsWith("rgb")
    ? [first, second, third].map(({ amount, unit }) =>
        unit === "%" ? (amount * 255) / 100 : amount,
      )
    : (opener === "hwb(" ? fromHwb : fromHsl)(hue, x!, y!).map((share) => share * 255);
  return [...channels, opacity].some(Number.isNaN) ? undefined : rgba([...channels, opacity]);
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
  });
}

function fromHwb(hue: number, white: number, black: number): number[] {
  const scale = Math.max(1, white + black);
  return fromHsl(hue, 1, 0.5).map((pure) => pure * (1 - (white + black) / scale) + white / scale);
}

function rgba(channels: number[]): string {
  // The nudge keeps 127.49999999 from rounding down where the exact result is 127.5.
  const bytes = channels.map((each) => Math.round(Math.min(255, Math.max(0, each)) + 1e-7));
  return `rgba(${bytes.join(" ")})`;
}
