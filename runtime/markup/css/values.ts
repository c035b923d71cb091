import { tokenize, tokenTypes as Token } from "css-tree/tokenizer";
import { isColor, spellColor } from "./grammar.ts";
import { readNumber, rounded, simplifyCalc } from "./numbers.ts";

/** A token, or a function or bracket with what is inside it. */
interface Component {
  type: number;
  text: string;
  inside?: Component[];
}

const CLOSERS = new Map([
  [Token.Function, Token.RightParenthesis],
  [Token.LeftParenthesis, Token.RightParenthesis],
  [Token.LeftSquareBracket, Token.RightSquareBracket],
  [Token.LeftCurlyBracket, Token.RightCurlyBracket],
]);
const MAX_NESTING = 64;

/** Properties whose words may be names that an author chose, in which case matters. */
const HOLDS_NAMES =
  /^(?:animation|container|counter-|grid|list-style|page$|view-|scroll-timeline|timeline-scope)/;
const HOLDS_COLORS =
  /color|shadow|^(?:background|border|outline|fill|stroke|mask|column-rule|caret|text-(?:decoration|emphasis|stroke))|filter$/;
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\($/;
const MATH = /^(?:calc|min|max|clamp|var|env|round|mod|rem)\($/;
const LENGTH_UNIT =
  /^(?:px|r?(?:em|ex|ch|lh|cap|ic)|[sld]?v(?:w|h|i|b|min|max)|cq\w+|cm|mm|q|in|pt|pc)$/;

/** CSS as nested components, without whitespace and comments. */
function parseComponents(css: string): Component[] {
  const top: Component[] = [];
  const open: Component[] = [];
  tokenize(css, (type, start, end) => {
    if (type === Token.WhiteSpace || type === Token.Comment) return;
    const parent = open.at(-1);
    if (parent && type === CLOSERS.get(parent.type)) return void open.pop();
    const component: Component = { type, text: css.slice(start, end) };
    (parent?.inside ?? top).push(component);
    if (CLOSERS.has(type) && open.length < MAX_NESTING) {
      component.inside = [];
      open.push(component);
    }
  });
  return top;
}

/** A value as words in one spelling each. A zero keeps its unit here, for `flex` to read. */
export function wordsOf(value: string, property: string): string[] {
  const custom = property.startsWith("--");
  const keepsCase = custom || HOLDS_NAMES.test(property);
  const colors = !custom && HOLDS_COLORS.test(property);

  function spell({ type, text, inside }: Component, inMath: boolean): string {
    const lower = text.toLowerCase();
    if (inside) {
      const math = inMath || MATH.test(lower);
      const parts = inside.map((each) => spell(each, math));
      if (lower === "url(") return `url(${parts.join(" ")})`;
      const args = math || custom ? parts : parts.map(dropZeroUnit);
      if (lower === "drop-shadow(") args.sort((a, b) => Number(isColor(a)) - Number(isColor(b)));
      const isSum = lower === "calc(" || (inMath && text === "(");
      const whole = `${lower}${args.join(" ")}${{ "[": "]", "{": "}" }[text] ?? ")"}`;
      if (custom) return whole;
      return (
        (isSum ? simplifyCalc(args) : COLOR_FUNCTION.test(lower) && spellColor(whole)) || whole
      );
    }
    switch (type) {
      case Token.Ident:
        if (keepsCase || text.startsWith("--")) return text;
        return (colors && spellColor(lower)) || lower;
      case Token.Hash:
        return (!custom && spellColor(lower)) || text;
      case Token.String:
        return JSON.stringify(unescape(text.slice(1, text.endsWith(text[0]!) ? -1 : undefined)));
      case Token.Url:
        return `url(${JSON.stringify(unescape(text.slice("url(".length).replace(/\)$/, "").trim()))})`;
      case Token.Number:
      case Token.Percentage:
      case Token.Dimension:
        return custom ? text : spellNumber(lower);
      default:
        return text;
    }
  }
  return parseComponents(value).map((component) => spell(component, false));
}

export function dropZeroUnit(word: string): string {
  return word.startsWith("0") && LENGTH_UNIT.test(word.slice(1)) ? "0" : word;
}

/** Splits a list at a separator. */
export function splitAt<Part>(parts: Part[], isSeparator: (part: Part) => boolean): Part[][] {
  const groups: Part[][] = [[]];
  for (const part of parts) {
    if (isSeparator(part)) groups.push([]);
    else groups.at(-1)!.push(part);
  }
  return groups;
}

function spellNumber(text: string): string {
  const { amount, unit } = readNumber(text);
  return unit === "ms" ? `${rounded(amount / 1000)}s` : `${rounded(amount)}${unit}`;
}

function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, plain?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : plain!,
  );
}
