import { tokenize, tokenTypes as Token } from "css-tree/tokenizer";

/** Whether the texts of two `<style>` elements differ only in spacing and comments. */
export function sameStyleSheet(expected: string, actual: string): boolean {
  return compact(expected) === compact(actual);
}

function compact(css: string): string {
  const tokens: string[] = [];
  tokenize(css, (type, start, end) => {
    if (type !== Token.Comment)
      tokens.push(type === Token.WhiteSpace ? " " : css.slice(start, end));
  });

  // Backwards, because what ends a statement tells `a :hover {` from `color : red;`.
  const kept: string[] = [];
  let inSelector = false;
  const binds = (token = ";"): boolean =>
    /^[{};,>~! ]$/.test(token) || token === (inSelector ? "+" : ":");
  for (let index = tokens.length - 1; index >= 0; index--) {
    const [token, before, after] = [tokens[index]!, tokens[index - 1], kept.at(-1)];
    if (/^[{};]$/.test(token)) inSelector = token === "{";
    const loose =
      binds(before) || binds(after) || before === ":" || before === "(" || after === ")";
    if ((token === " " && loose) || (token === ";" && (after === "}" || after === ";"))) continue;
    kept.push(token);
  }
  return kept.join("\0");
}
