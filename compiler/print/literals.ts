// Rendered text as source code that reads back as the same text.
import type { Quote } from "./style.ts";

/** What cannot be seen, ends a line, or would not survive the file's encoding. */
const UNSEEN = /(?! )[\p{C}\p{Z}]/u;

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** JSX would decode this. */
const ENTITY = /&(?:#\w*|\w+);/;

/** A text as a JSX child: bare where JSX would read it back unchanged, and otherwise as a string. */
export function jsxText(text: string, quote: Quote): string {
  const bare = text.replaceAll("\u00a0", "&nbsp;");
  const isSafe = !/[{}<>]| {2}|^ ?\/[/*]/.test(text) && !ENTITY.test(text) && !UNSEEN.test(bare);
  return isSafe ? bare : `{${stringLiteral(text, quote)}}`;
}

/** Doubles backslashes and spells out what is unseen, for a string or a template. */
export function escapeText(text: string): string {
  return text.replace(/\\|(?! )[\p{C}\p{Z}]/gu, (character) => {
    if (character === "\\") return "\\\\";
    const hex = character.codePointAt(0)!.toString(16);
    return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
  });
}

export function stringLiteral(text: string, preferred: Quote): string {
  const quote = quoteFor(text, preferred);
  return quote + escapeText(text).replaceAll(quote, `\\${quote}`) + quote;
}

/** The text in a JSX attribute's quotes, which know no escapes, if it can stand there. */
export function jsxString(text: string, preferred: Quote): string | undefined {
  const quote = quoteFor(text, preferred);
  if (text.includes(quote) || UNSEEN.test(text) || ENTITY.test(text)) return undefined;
  return quote + text + quote;
}

/** Whether a number literal would read back as this text. */
export function isNumber(text: string): boolean {
  return /\d$/.test(text) && String(Number(text)) === text;
}

export function propertyKey(name: string, quote: Quote): string {
  const literal = stringLiteral(name, quote);
  // Uncomputed, this key would set the object's prototype.
  if (name === "__proto__") return `[${literal}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal;
}

function quoteFor(text: string, preferred: Quote): Quote {
  const other = preferred === '"' ? "'" : '"';
  return text.split(preferred).length > text.split(other).length ? other : preferred;
}
