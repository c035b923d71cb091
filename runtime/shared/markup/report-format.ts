// The frame of a failure's report. The runtime writes it, and the plugin reads it back to find the
// facts that fail for one cause.

export interface ListedDifference {
  path: string;
  description: string;
  /** At how many places it occurs. The path is that of the first. */
  count: number;
}

const MAX_LISTED = 10;

const REPORT =
  /^([^]*?The \w+ differs in .*:)\n\n((?: {2}.*\n)+)\n- expected {2}\+ actual\n(?:\n[-+ ] .*)*/;
const LIST_LINE = /^ {2}(.*?): (.*?)(?: \(in \d+ places\))?$/gm;

export function writeReport(
  subject: string,
  list: readonly ListedDifference[],
  diff: string,
): string {
  const places = list.reduce((sum, { count }) => sum + count, 0);
  const lines = list
    .slice(0, MAX_LISTED)
    .map(
      ({ path, description, count }) =>
        `  ${path}: ${description}${count > 1 ? ` (in ${count} places)` : ""}`,
    );
  if (list.length > MAX_LISTED) lines.push(`  … and ${list.length - MAX_LISTED} more`);
  const heading = `The ${subject} differs in ${places === 1 ? "1 place" : `${places} places`}:`;
  return [heading, "", ...lines, "", diff].join("\n");
}

/** What makes two differences the same, wherever they are. */
export function causeOf(path: string, description: string): string {
  const attribute = /\[[^\]]+\]$/.exec(path)?.[0];
  if (attribute) return `${attribute} ${description}`;
  // A lost space or a new order does not say what it is about.
  const element = path.replace(/^.* > |:nth-of-type\(\d+\)$/g, "");
  return /^(?:\w+ space|out of order)/.test(description)
    ? `<${element}> ${description}`
    : description;
}

/** The causes that a message lists, whether those are all, and the message without its diff. */
export function readReport(
  message: string,
): { causes: string[]; isComplete: boolean; brief: string } | undefined {
  const [whole, heading, list = ""] = REPORT.exec(message) ?? [];
  if (!whole) return undefined;
  return {
    causes: [...list.matchAll(LIST_LINE)].map(([, path, description]) =>
      causeOf(path!, description!),
    ),
    isComplete: !/^ {2}… and \d+ more$/m.test(list),
    brief: `${heading}\n${list.trimEnd()}${message.slice(whole.length)}`,
  };
}
