import { distance } from "fastest-levenshtein";

/** The candidate that `name` is most likely a misspelling of, if any is close. Case is ignored. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const written = name.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(written.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(written, candidate.toLowerCase());
    // Any two short names are few edits apart, so some of the name must survive.
    if (edits < least && edits < Math.max(written.length, candidate.length)) {
      best = candidate;
      least = edits;
    }
  }
  return best;
}
