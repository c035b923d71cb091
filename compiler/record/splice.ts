import type { Range } from "../syntax/walk.ts";

/** Text that takes the place of a range. */
export interface Splice extends Range {
  text: string;
}

/** A range of the source, with splices that lie inside it and do not overlap. */
export function spliced(source: string, range: Range, splices: readonly Splice[]): string {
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
