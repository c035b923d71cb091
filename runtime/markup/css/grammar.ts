// What only the CSS libraries know. The first call of one of these functions loads them.
import { tokenize, tokenTypes as Token } from "css-tree/tokenizer";
import { cssLibraries } from "../../libraries/css.ts";

/** The lexer cannot judge a value that holds a variable or a relative colour. */
const UNRESOLVED = /\b(?:var|env|attr|if)\(|\(\s*from\s/i;

const SRGB_NOTATIONS = new Set(["hex", "hsl", "hwb", "rgb"]);

/** Whether a browser takes this value. It is `undefined` for a property that the grammar lacks. */
export function isValid(property: string, value: string): boolean | undefined {
  const { lexer } = cssLibraries();
  if (lexer.checkPropertyName(property)) return undefined;
  if (hasCrampedSum(value)) return false;
  return UNRESOLVED.test(value) || !lexer.matchProperty(property, value).error;
}

/** A plus or a minus needs a space on each side. The lexer does not look inside `calc()`. */
function hasCrampedSum(value: string): boolean {
  let found = false;
  tokenize(value, (type, start, end) => {
    const isSign = type === Token.Delim && "+-".includes(value[start]!);
    found ||= isSign && /\S/.test(value.charAt(start - 1) + value.charAt(end));
  });
  return found;
}

export function isColor(word: string): boolean {
  return !cssLibraries().lexer.matchType("color", word).error;
}

/** The one spelling of a colour, with 8 bits a channel in sRGB. Other text gives nothing. */
export function spellColor(text: string): string | undefined {
  const { color, parseComponentValue, serializeOKLCH, serializeRGB, tokenize } = cssLibraries();
  const component = parseComponentValue(tokenize({ css: text }));
  const parsed = component && color(component);
  if (!parsed || typeof parsed.alpha !== "number") return undefined;
  const data = { ...parsed, alpha: Math.round(parsed.alpha * 255) / 255 };
  return String(SRGB_NOTATIONS.has(data.colorNotation) ? serializeRGB(data) : serializeOKLCH(data));
}
