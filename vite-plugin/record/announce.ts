import path from "node:path";
import type { Vitest } from "vitest/node";
import type { Written } from "./write-files.ts";

const MAX_LISTED = 30;

/** A recording of more lines than this is one that few people review. */
const LONG = 40;

/** Returns a function that prints, under Vitest's summary, what a run wrote and why facts failed. */
export function announcer({
  config,
  logger,
}: Vitest): (written: Written[], causes: string[]) => void {
  const stream = config.reporters.some((each) => printsForProgram(each, config)) ? "error" : "log";
  const given = new Set<string>();
  let wiped: string[] = [];

  return (written, causes) => {
    const lines = listOf(written, config.root);
    for (const hintOn of [hashClassHint, outlineHint]) {
      const hint = !given.has(hintOn.name) && hintOn(written);
      if (hint && given.add(hintOn.name)) lines.push("", ...hint);
    }
    const all = [...wiped, ...lines, ...causes];
    if (all.length > 0) logger[stream](`${all.map((line) => line && ` ${line}`).join("\n")}\n`);
    // In watch mode a write starts another run, which clears the screen at once.
    wiped = config.watch && config.clearScreen && process.stdout.isTTY ? lines : [];
  };
}

/** Whether a reporter's output goes to stdout for a program to read, which our lines would spoil. */
function printsForProgram(reporter: unknown, { outputFile }: Vitest["config"]): boolean {
  if (!Array.isArray(reporter)) return false;
  const [name, options] = reporter as [string, { outputFile?: string; stdout?: boolean }?];
  const file = typeof outputFile === "string" ? outputFile : outputFile?.[name];
  const hasFile = !options?.stdout && Boolean(options?.outputFile ?? file);
  return name.startsWith("tap") || ((name === "json" || name === "junit") && !hasFile);
}

function listOf(written: readonly Written[], root: string): string[] {
  const sorted = written.toSorted(
    (a, b) => a.block.path.localeCompare(b.block.path) || a.line - b.line,
  );
  // However long the list is, no warning is left out.
  const listed = sorted.filter(
    ({ block, isUnproven }, index) =>
      index < MAX_LISTED || isUnproven || block.remarks?.warnings[0],
  );
  const lines = listed.flatMap(({ block, line, isUnproven }) => {
    const verb = block.change.target === "new" ? "Recorded" : "Updated";
    const place = `${path.relative(root, block.path)}:${line}`;
    return [
      `${verb} <ExpectedOutput> at ${place}${isUnproven ? ", but the fact failed when it ran again" : ""}`,
      ...(block.remarks?.warnings ?? []).map((warning) => `  ${warning}`),
    ];
  });
  const rest = written.length - listed.length;
  return rest > 0 ? [...lines, `… and ${rest} more`] : lines;
}

function hashClassHint(written: readonly Written[]): string[] | undefined {
  const patterns = new Set(written.flatMap(({ block }) => block.remarks?.hashClasses ?? []));
  if (patterns.size === 0) return undefined;
  return [
    "Generated class names were recorded, and these change whenever their styles do.",
    "To leave them out, give the plugin this option:",
    `  facts({ ignore: { classes: [${[...patterns].sort().join(", ")}] } })`,
  ];
}

function outlineHint(written: readonly Written[]): string[] | undefined {
  const [longest] = written
    .filter(({ lineCount, block }) => lineCount > LONG && block.remarks?.outlineLines)
    .sort((a, b) => b.lineCount - a.lineCount);
  const short = longest?.block.remarks?.outlineLines;
  if (!longest || !short || short >= longest.lineCount - 2) return undefined;
  return [
    `The longest recording has ${longest.lineCount} lines. As an outline, which checks only what a user can notice, it would have about ${short}.`,
    'To get one, write <ExpectedOutput outline /> and run with -u, or set facts({ record: "outline" }).',
  ];
}
