// Looks through what is about to be written for what a second run cannot catch.
import { vi } from "vitest";
import { tokensOf } from "../markup/normalize/normal-tree.ts";
import { clip, printLines, spellOut } from "../markup/report/print.ts";
import { prepareOutline } from "../output/actual.ts";
import type { ExpectedOutputProps } from "../output/props.ts";
import type { Session } from "../session/session.ts";
import { splitDeclarations } from "../shared/markup/declarations.ts";
import { descendantsOf, isNewElement, type Change, type Remarks } from "../shared/recording.ts";
import { escapePattern } from "./text.ts";

/** The class names that emotion, styled-components and CSS modules make. */
const EMOTION = /^css-/;
const STYLED = /^sc-/;
const CSS_MODULE = /^_.+_[a-z\d]{5,6}(_\d+)?$/;
/** The second class of a styled component. It counts only beside the first. */
const STYLED_HASH = /^(?=.*[A-Z])[a-zA-Z]{4,7}$/;

/** Fewer new nodes than this do not make a long recording, so their outline is not worked out. */
const MANY_NODES = 8;

/** About how many lines the output of a first recording would take as an outline. */
export async function outlineLines(
  session: Session,
  { edits }: Change,
  props: ExpectedOutputProps,
): Promise<number | undefined> {
  if (props.outline || props.firstRender || descendantsOf(edits).length < MANY_NODES) return;
  return printLines((await prepareOutline(session, props))(), Infinity).length;
}

export function remarksOn({ edits }: Change, now = new Date(vi.getRealSystemTime())): Remarks {
  const children = descendantsOf(edits);
  const attributes = [...edits, ...children.filter(isNewElement)]
    .flatMap((element) => element.attributes)
    .filter((entry): entry is [string, string] => typeof entry[1] === "string");
  const texts = children.filter((child) => typeof child === "string");
  const quote = (text: string): string => `"${spellOut(clip(text, 60))}"`;

  const today = todayPattern(now).exec(
    [tokensOf(texts.join(" ")).join(" "), ...attributes.map(([, value]) => value)].join("\n"),
  );
  const broken = attributes.flatMap(([name, value]) => {
    if (name !== "style")
      return /(?<![a-zA-Z\d+/])NaN/.test(value) ? `${name}=${quote(value)}` : [];
    return splitDeclarations(value)
      .filter((each) => /NaN|undefined|\[object Object\]/.test(each.value))
      .map((each) => quote(`${each.property}: ${each.value}`));
  });
  const warnings = [
    today &&
      `It holds today's date, ${quote(today[0])}, and may fail tomorrow. Set the clock with \`fakeTimers\`.`,
    broken[0] &&
      `It holds ${[...new Set(broken)].slice(0, 3).join(", ")}, which no browser accepts. Fix the component, or give it the measurement that a simulated DOM lacks.`,
  ];

  const classes = attributes.flatMap(([name, value]) => (name === "class" ? tokensOf(value) : []));
  const found = [EMOTION, STYLED, CSS_MODULE].filter((pattern) =>
    classes.some((each) => pattern.test(each)),
  );
  return {
    warnings: warnings.filter((each) => typeof each === "string"),
    hashClasses: [...found, ...(found.includes(STYLED) ? [STYLED_HASH] : [])].map(String),
  };
}

/** Finds the date of `now` in the common ways to write one, in this time zone or in UTC. */
function todayPattern(now: Date): RegExp {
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
