import { nearest } from "../shared/nearest.ts";
import { misuse, showProp } from "../session/failure.ts";
import { KEYBOARD } from "./keyboard-map.ts";

const MODIFIERS = ["Shift", "Control", "Alt", "Meta", "AltGraph"];

const ALIASES = {
  Space: " ",
  Ctrl: "Control",
  Cmd: "Meta",
  Command: "Meta",
  Option: "Alt",
  Esc: "Escape",
  Del: "Delete",
  Return: "Enter",
  Up: "ArrowUp",
  Down: "ArrowDown",
  Left: "ArrowLeft",
  Right: "ArrowRight",
};

/** The key that each name stands for. A code, such as "KeyA", names its key too. */
const NAMES = new Map([
  ...KEYBOARD.filter(({ key }) => key.length > 1).map(({ key }) => [key, key] as const),
  ...Object.entries(ALIASES),
  ...KEYBOARD.filter(({ key, shiftKey }) => key.length === 1 && !shiftKey).map(
    ({ key, code }) => [code, key] as const,
  ),
]);

/** One key in user-event's notation, where braces and brackets are syntax. */
export function keystroke(key: string): string {
  return key.length > 1 ? `{${key}}` : key.replace(/[{[]/, "$&$&");
}

/** Turns the `keys` of a `<Press>` into user-event's notation, one string for each chord. */
export function parseKeys(keys: unknown): string[] {
  if (typeof keys !== "string" || keys.trim() === "") {
    throw misuse(
      `\`keys\` must name keys, such as "Enter" or "Space", but this is ${showProp("keys", keys)}.`,
    );
  }
  return keys.trim().split(/\s+/).map(parseChord);
}

function parseChord(chord: string): string {
  // A plus at the end is the key itself.
  const held = chord.split(/\+(?!$)/).map(keyNamed);
  const key = held.pop() ?? "";
  if (!held.every((modifier) => MODIFIERS.includes(modifier))) {
    throw misuse(
      `In "${chord}", only Shift, Control, Alt and Meta can be held. Put spaces between keys that follow each other.`,
    );
  }
  const downs = held.map((modifier) => `{${modifier}>}`);
  const ups = held.map((modifier) => `{/${modifier}}`).reverse();
  return [...downs, keystroke(withModifiers(key, held)), ...ups].join("");
}

/** What a browser reports: "Shift+a" is "A", and "Control+K" is "k". */
function withModifiers(key: string, held: readonly string[]): string {
  if (held.length === 0 || key.length > 1) return key;
  if (!held.includes("Shift")) return key.toLowerCase();
  const code = KEYBOARD.find((known) => known.key === key)?.code;
  return KEYBOARD.find((known) => known.code === code && known.shiftKey)?.key ?? key;
}

export function keyNamed(name: string): string {
  if (name.length === 1) return name;
  for (const [known, key] of NAMES) if (known.toLowerCase() === name.toLowerCase()) return key;
  const meant = nearest(name.replace(/^[{[]|[}\]]$/g, ""), [...NAMES.keys()]);
  const fix = meant ? `Did you mean "${meant}"?` : "To type text, use <Fill>.";
  throw misuse(`There is no key named ${JSON.stringify(name)}. ${fix}`);
}
