// What becomes of a change: splices of the source, or a refusal.
import type { Range } from "../syntax/walk.ts";

/** Text that takes the place of a range. */
export interface Splice extends Range {
  text: string;
}

/** Why a recording is not written. The message is a sentence for the user, with the fix. */
export class Refusal extends Error {
  override name = "Refusal";
}

/** A range of the source with line feeds, and with splices that lie inside it and do not overlap. */
export function spliced(source: string, range: Range, splices: readonly Splice[] = []): string {
  return withSplices(source, range, splices).replace(/\r\n?/g, "\n");
}

export function withSplices(source: string, range: Range, splices: readonly Splice[]): string {
  let result = "";
  let at = range.start;
  for (const { start, end, text } of splices.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start < at || end > range.end) throw new Error("Two changes to the source overlap.");
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at, range.end);
}

export function countLines(text: string): number {
  return text.split(/\r\n?|\n/).length;
}

/** Returns a function that tells where a line of the source is after the splices. */
export function lineMover(source: string, splices: readonly Splice[]): (line: number) => number {
  let [at, line] = [0, 1];
  const moves = splices
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      line += countLines(source.slice(at, end)) - 1;
      at = end;
      return { below: line, by: countLines(text) - countLines(source.slice(start, end)) };
    });
  return (old) => moves.reduce((moved, { below, by }) => moved + (old > below ? by : 0), old);
}
