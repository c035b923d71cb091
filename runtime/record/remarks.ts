// Looks through what is about to be written for what a second run cannot catch.
import { vi } from "vitest";
import { tokensOf } from "../markup/normalize/normal-tree.ts";
import { clip, printLines, spellOut } from "../markup/report/print.ts";
import { prepareOutline } from "../output/actual.ts";
import type { ExpectedOutputProps } from "../output/props.ts";
import type { Session } from "../session/session.ts";
import { splitDeclarations } from "../shared/markup/declarations.ts";
import type { Change, Piece, Remarks } from "../shared/recording.ts";
import { flatten } from "./draft.ts";
import { todayPattern } from "./today.ts";

/** The class names that emotion, styled-components and CSS modules make. */
const EMOTION = /^css-/;
const STYLED = /^sc-/;
const CSS_MODULE = /^_.+_[a-z\d]{5,6}(_\d+)?$/;
/** The second class of a styled component. It counts only beside the first. */
const STYLED_HASH = /^(?=.*[A-Z])[a-zA-Z]{4,7}$/;

/** Fewer new nodes than this do not make a long recording, so their outline is not worked out. */
const MANY_NODES = 8;

/** The remarks on a first recording, which also tell how short its outline would be. */
export async function remarksOnNew(
  session: Session,
  change: Change,
  props: ExpectedOutputProps,
): Promise<Remarks> {
  const remarks = remarksOn(change);
  if (props.outline || props.firstRender || newPieces(change).length < MANY_NODES) return remarks;
  const outline = (await prepareOutline(session, props))();
  return { ...remarks, outlineLines: printLines(outline, Infinity).length };
}

export function remarksOn(change: Change, now = new Date(vi.getRealSystemTime())): Remarks {
  const pieces = newPieces(change);
  const attributes = [...(change.kind === "edit" ? change.edits : []), ...pieces]
    .flatMap((each) => ("attributes" in each ? (each.attributes ?? []) : []))
    .filter((entry): entry is [string, string] => typeof entry[1] === "string");
  const texts = pieces.flatMap((piece) => (piece.type === "text" ? piece.text : []));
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

function newPieces(change: Change): Piece[] {
  if (change.kind === "keep") return [];
  return flatten<Piece>(
    change.kind === "edit" ? change.edits.flatMap(({ children }) => children ?? []) : change.output,
  );
}
