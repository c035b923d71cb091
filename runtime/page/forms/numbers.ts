// Numbers, dates and times as amounts, which is how HTML defines their limits and steps.

const DAY = 86_400_000;
const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/;

interface NumericType {
  /** Gives NaN for text that is no value of this type. */
  parse(text: string): number;
  defaultStep: number;
}

const NUMERIC_TYPES = new Map<string, NumericType>([
  ["number", { parse: parseNumber, defaultStep: 1 }],
  ["range", { parse: parseNumber, defaultStep: 1 }],
  ["date", { parse: parseDays, defaultStep: 1 }],
  ["month", { parse: parseMonths, defaultStep: 1 }],
  ["week", { parse: parseWeeks, defaultStep: 1 }],
  ["time", { parse: parseSeconds, defaultStep: 60 }],
  ["datetime-local", { parse: parseDateAndTime, defaultStep: 60 }],
]);

/** The values that an input allows, in the unit of its `step`. */
export interface Scale {
  parse(text: string): number;
  min: number;
  max: number;
  /** It is NaN for `step="any"`. */
  step: number;
  /** The amount from which the steps count. */
  base: number;
}

/** The scale of an input that holds a number, a date or a time. */
export function scaleOf(input: HTMLInputElement): Scale | undefined {
  const type = NUMERIC_TYPES.get(input.type);
  if (!type) return undefined;
  const { parse, defaultStep } = type;
  const read = (name: string, otherwise: number): number => {
    const amount = parse(input.getAttribute(name) ?? "");
    return Number.isNaN(amount) ? otherwise : amount;
  };
  const isRange = input.type === "range";
  const min = read("min", isRange ? 0 : -Infinity);
  const max = isRange ? Math.max(min, read("max", 100)) : read("max", Infinity);
  const written = input.getAttribute("step")?.toLowerCase() ?? "";
  const step = written === "any" ? NaN : Math.max(0, parseNumber(written)) || defaultStep;
  return { parse, min, max, step, base: read("min", read("value", 0)) };
}

/** How many steps an amount is from the base. A float's rounding error does not make a fraction. */
export function stepsTo(amount: number, { base, step }: Scale): number {
  const steps = (amount - base) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-7 ? Math.round(steps) : steps;
}

/** The allowed amount that is nearest to this one. */
export function nearestAllowed(amount: number, scale: Scale): number {
  const { min, max, base, step } = scale;
  if (Number.isNaN(step)) return tidy(Math.min(max, Math.max(min, amount)));
  const [fewest, most] = [Math.ceil(stepsTo(min, scale)), Math.floor(stepsTo(max, scale))];
  return tidy(base + step * Math.max(fewest, Math.min(most, Math.round(stepsTo(amount, scale)))));
}

/** The value of a number or range input after some steps. Going to the next allowed one is a step. */
export function valueAfterSteps(input: HTMLInputElement, count: number): string {
  const scale = scaleOf(input)!;
  const { base, step, min, max } = scale;
  const from = input.value === "" ? 0 : scale.parse(input.value);
  const target = Number.isNaN(step)
    ? from + count * (input.type === "range" ? (max - min) / 100 : 1)
    : base + step * ((count > 0 ? Math.floor : Math.ceil)(stepsTo(from, scale)) + count);
  const to = nearestAllowed(target, scale);
  const goesBack = input.value !== "" && (to - from) * count <= 0;
  return goesBack ? input.value : String(to);
}

/** Keeps fewer digits than a float has, so that 0.1 and 0.2 make 0.3. */
function tidy(amount: number): number {
  return Number(amount.toPrecision(15));
}

function parseNumber(text: string): number {
  return /^-?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

function parseDays(text: string): number {
  const [, year, month, day] = (/^(\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year!, month! - 1, day);
  return year && date.getUTCMonth() === month! - 1 ? date.getTime() / DAY : NaN;
}

function parseMonths(text: string): number {
  const date = new Date(parseDays(`${text}-01`) * DAY);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

/** A week belongs to the year that its Thursday is in, and 1 January 1970 was a Thursday. */
function parseWeeks(text: string): number {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  const weeks = Math.ceil(parseDays(`${year}-01-01`) / 7) + Number(week) - 1;
  return new Date(weeks * 7 * DAY).getUTCFullYear() === Number(year) ? weeks : NaN;
}

function parseSeconds(text: string): number {
  const [, hours, minutes, seconds = 0] = TIME.exec(text) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function parseDateAndTime(text: string): number {
  const [date = "", time = ""] = text.split(/[T ]/);
  return (parseDays(date) * DAY) / 1000 + parseSeconds(time);
}
