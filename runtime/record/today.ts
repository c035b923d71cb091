import { escapePattern } from "./text.ts";

/** Finds the date of `now` in the common ways to write one, in this time zone or in UTC. */
export function todayPattern(now: Date): RegExp {
  const inUtc = new Date(now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate());
  return new RegExp(`(?<!\\d)(?:${[now, inUtc].flatMap(spellingsOf).join("|")})(?!\\d)`, "iu");
}

function spellingsOf(date: Date): string[] {
  const year = String(date.getFullYear());
  const anyYear = `(?:${year}|${year.slice(2)})`;
  const [month, day] = [`0?${date.getMonth() + 1}`, `0?${date.getDate()}`];
  const names = [undefined, "en", "de", "es", "fr", "pt"].flatMap((locale) =>
    (["long", "short"] as const).map((length) => date.toLocaleString(locale, { month: length })),
  );
  const name = `(?<!\\p{L})(?:${[...new Set(names)].map(escapePattern).join("|")})(?!\\p{L})\\.?`;
  const nth = `${day}(?:st|nd|rd|th|\\.)?`;
  const noOtherYear = `(?!\\w*\\.?,?\\s(?:de\\s)?(?!${year})\\d{4})`;
  return [
    `${year}(?:[-/.]|年)${month}(?:[-/.]|月)${day}`,
    `(?:${month}[-/.]${day}|${day}[-/.]${month})[-/.]${anyYear}`,
    `${name}\\s${nth}${noOtherYear}`,
    `${nth}\\s(?:of\\s|de\\s)?${name}${noOtherYear}`,
    // A calendar opens at the current month.
    `(?<!\\d\\w*\\.?\\s)${name}\\s${year}`,
  ];
}
