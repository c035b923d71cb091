import type { Gallery, GalleryFact, GalleryFile } from "../data.ts";

/** One row of the list. */
export interface Entry {
  file: GalleryFile;
  fact: GalleryFact;
}

/** Every fact, with the failures first. */
export function entriesOf({ files }: Gallery): Entry[] {
  const entries = files.flatMap((file) => file.facts.map((fact) => ({ file, fact })));
  return entries.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
}

function hasFailed({ fact }: Entry): boolean {
  return fact.status === "failed";
}

/** The entries that have every word of the query in their file, their groups or their name. */
export function search(entries: Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/);
  return entries.filter(({ file, fact }) => {
    const text = [file.name, ...fact.groups, fact.name].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Splits the list wherever the file or the group changes, and where the failures end. */
export function sectionsOf(entries: Entry[]): [Entry, ...Entry[]][] {
  const sections: [Entry, ...Entry[]][] = [];
  for (const entry of entries) {
    const last = sections.at(-1);
    if (last && isSameFile(last[0], entry) && groupOf(last[0]) === groupOf(entry)) last.push(entry);
    else sections.push([entry]);
  }
  return sections;
}

/** Whether two entries stand under one file name. A file's failures have their own. */
export function isSameFile(a: Entry, b: Entry | undefined): boolean {
  return a.file === b?.file && hasFailed(a) === hasFailed(b);
}

export function groupOf({ fact }: Entry): string {
  return fact.groups.join(" › ");
}

/** The index of the last step that ran, which is where a fact opens. */
export function lastStep({ steps }: GalleryFact): number {
  return Math.max(
    0,
    steps.findLastIndex(({ page }) => page),
  );
}
