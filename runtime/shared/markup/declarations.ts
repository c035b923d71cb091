import { tokenize, tokenTypes as Token } from "css-tree/tokenizer";

export interface Declaration {
  property: string;
  value: string;
}

const OPENING = new Set([
  Token.Function,
  Token.LeftParenthesis,
  Token.LeftSquareBracket,
  Token.LeftCurlyBracket,
]);
const CLOSING = new Set([
  Token.RightParenthesis,
  Token.RightSquareBracket,
  Token.RightCurlyBracket,
]);

/** The declarations of a `style` attribute, with their values spelled as they are there. */
export function splitDeclarations(css: string): Declaration[] {
  return splitStatements(css).map(readDeclaration);
}

/** The text of each declaration in a `style` attribute, without comments. */
export function splitStatements(css: string): string[] {
  const texts = [""];
  let depth = 0;
  tokenize(css, (type, start, end) => {
    depth = Math.max(0, depth + Number(OPENING.has(type)) - Number(CLOSING.has(type)));
    if (type === Token.Semicolon && depth === 0) texts.push("");
    else texts[texts.length - 1] += type === Token.Comment ? " " : css.slice(start, end);
  });
  return texts.map((text) => text.trim()).filter(Boolean);
}

export function readDeclaration(text: string): Declaration {
  const [name, ...value] = text.split(":");
  const written = name!.trim();
  const keepsCase = value.length === 0 || written.startsWith("--");
  // React sets `cssFloat`, of which happy-dom makes `css-float`.
  const property = keepsCase ? written : written.toLowerCase().replace(/^css-float$/, "float");
  return { property, value: value.join(":").trim() };
}
