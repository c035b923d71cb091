/** One key of the keyboard, as user-event takes it, with the number that older code reads. */
export interface Key {
  key: string;
  code: string;
  keyCode: number;
  /** Whether the character is the upper one on its key. */
  shiftKey?: true;
}

type Row = [code: string, keyCode: number];

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** By the characters that each gives without and with Shift. */
const CHARACTER_KEYS: [characters: string, ...Row][] = [
  ...LETTERS.map((letter): [string, ...Row] => [
    letter.toLowerCase() + letter,
    `Key${letter}`,
    letter.charCodeAt(0),
  ]),
  ...[...")!@#$%^&*("].map((sign, digit): [string, ...Row] => [
    digit + sign,
    `Digit${digit}`,
    48 + digit,
  ]),
  [";:", "Semicolon", 186],
  ["=+", "Equal", 187],
  [",<", "Comma", 188],
  ["-_", "Minus", 189],
  [".>", "Period", 190],
  ["/?", "Slash", 191],
  ["`~", "Backquote", 192],
  ["[{", "BracketLeft", 219],
  ["\\|", "Backslash", 220],
  ["]}", "BracketRight", 221],
  [`'"`, "Quote", 222],
];

/** Keys whose code is their name. */
const NAMED_KEYS: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  PrintScreen: 44,
  Insert: 45,
  Delete: 46,
  ContextMenu: 93,
  NumLock: 144,
  ScrollLock: 145,
  Fn: 0,
  Symbol: 0,
  ...Object.fromEntries(Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, 112 + index])),
};

/** Keys that a keyboard has on both sides. */
const PAIRED_KEYS: Record<string, number> = { Shift: 16, Control: 17, Alt: 18, Meta: 91, OS: 91 };

/** A US keyboard. user-event's own lacks punctuation and function keys. */
export const KEYBOARD: Key[] = [
  ...CHARACTER_KEYS.flatMap(([characters, code, keyCode]): Key[] => [
    { key: characters.charAt(0), code, keyCode },
    { key: characters.charAt(1), code, keyCode, shiftKey: true },
  ]),
  { key: " ", code: "Space", keyCode: 32 },
  ...Object.entries(NAMED_KEYS).map(([key, keyCode]) => ({ key, code: key, keyCode })),
  ...Object.entries(PAIRED_KEYS).flatMap(([key, keyCode]) =>
    ["Left", "Right"].map((side) => ({ key, code: key + side, keyCode })),
  ),
  { key: "AltGraph", code: "AltRight", keyCode: 225 },
];
