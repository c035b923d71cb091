const NUMBER = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z%]*)$/;

/** The amount is NaN for a word that is no number. */
export function readNumber(word: string): { amount: number; unit: string } {
  const [, amount, unit = word] = NUMBER.exec(word) ?? [];
  return { amount: Number(amount), unit };
}

/** Browsers keep six digits of a fraction, and happy-dom six decimals. */
export function rounded(amount: number): number {
  return Number.isInteger(amount)
    ? amount + 0
    : Number(Number(amount.toFixed(6)).toPrecision(6)) + 0;
}

/** An amount for each unit. A plain number has the unit "". */
type Sum = Map<string, number>;

/**
 * A `calc()` of plain amounts, added up and sorted by unit as browsers write it.
 * Returns nothing for any other. Brackets inside it arrive simplified, as one word.
 */
export function simplifyCalc(words: string[]): string | undefined {
  const sum = evaluate(words);
  if (!sum) return undefined;
  const terms = [...sum].sort(([a], [b]) => (a < b ? -1 : 1));
  return `calc(${terms.map(([unit, amount]) => `${rounded(amount)}${unit}`).join(" + ")})`;
}

function evaluate(words: string[]): Sum | undefined {
  const total: Sum = new Map();
  const add = (term: Sum): void => {
    for (const [unit, amount] of term) total.set(unit, (total.get(unit) ?? 0) + amount);
  };
  let term = operand(words[0] ?? "");
  for (let index = 1; term && index < words.length; index += 2) {
    const [operator, next] = [words[index], operand(words[index + 1] ?? "")];
    if (!next) return undefined;
    if (operator === "+" || operator === "-") {
      add(term);
      term = scale(next, operator === "+" ? 1 : -1);
    } else if (operator === "*") {
      term = scale(term, factorOf(next)) ?? scale(next, factorOf(term));
    } else {
      term = operator === "/" ? scale(term, 1 / factorOf(next)) : undefined;
    }
  }
  if (term) add(term);
  return term && total;
}

function operand(word: string): Sum | undefined {
  const nested = /^calc\(([^()]*)\)$/.exec(word)?.[1];
  if (nested) return evaluate(nested.split(" "));
  const { amount, unit } = readNumber(word);
  return Number.isNaN(amount) ? undefined : new Map([[unit, amount]]);
}

function factorOf(sum: Sum): number {
  return sum.size === 1 ? (sum.get("") ?? Number.NaN) : Number.NaN;
}

function scale(sum: Sum, factor: number): Sum | undefined {
  if (!Number.isFinite(factor)) return undefined;
  return new Map([...sum].map(([unit, amount]) => [unit, amount * factor]));
}
