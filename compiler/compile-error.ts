import type { ErrorCode, Problem } from "./errors.ts";

const SHOWN_ERRORS = 50;
const FRAME_WIDTH = 120;

/** One error in a fact file. */
export interface Diagnostic {
  code: ErrorCode;
  file: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  message: string;
  fix: string;
  /** The lines around the error, with a caret under it. */
  frame: string;
}

/** All the errors of one file. The message holds them too, since tools keep little else. */
export class CompileError extends Error {
  override name = "CompileError";
  /** In source order. It is not called `errors`, which Vite and Vitest take for their own. */
  readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]];

  /** @internal */
  constructor(source: string, file: string, problems: readonly Problem[]) {
    const diagnostics = locate(source, file, problems);
    super(summarize(diagnostics));
    this.diagnostics = diagnostics as [Diagnostic, ...Diagnostic[]];
  }
}

function locate(source: string, file: string, problems: readonly Problem[]): Diagnostic[] {
  const lines = source.split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(source)) lines.push("");
  let index = 0;
  let lineStart = 0;
  return problems
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, ...rest }) => {
      while (index < lines.length - 1 && lineStart + lines[index]!.length <= offset) {
        lineStart += lines[index++]!.length;
      }
      const column = offset - lineStart;
      const frame = frameAt(lines, index, column);
      return { ...rest, file, line: index + 1, column: column + 1, frame };
    });
}

function frameAt(lines: readonly string[], index: number, column: number): string {
  const left = column < FRAME_WIDTH ? 0 : column - FRAME_WIDTH / 2;
  const row = (mark: string, number: string, text: string): string =>
    `${mark} ${number.padStart(String(index + 2).length)} | ${text}`.trimEnd();
  // Control characters in the source must not reach a terminal.
  const visible = (at: number): string =>
    (lines[at] ?? "").slice(left, left + FRAME_WIDTH).replace(/[^\P{Cc}\t]/gu, " ");
  const neighbour = (at: number): string[] =>
    at in lines ? [row(" ", String(at + 1), visible(at))] : [];
  const indent = visible(index)
    .slice(0, column - left)
    .replace(/[^\t]/g, " ");
  return [
    ...neighbour(index - 1),
    row(">", String(index + 1), visible(index)),
    row(" ", "", `${indent}^`),
    ...neighbour(index + 1),
  ].join("\n");
}

function summarize(diagnostics: readonly Diagnostic[]): string {
  const parts = diagnostics
    .slice(0, SHOWN_ERRORS)
    .map(
      ({ file, line, column, code, message, frame, fix }) =>
        `${file}:${line}:${column} [${code}] ${message}\n${frame}\nFix: ${fix}`,
    );
  const { length } = diagnostics;
  if (length > 1) parts.unshift(`${length} errors in this fact file.`);
  if (length > SHOWN_ERRORS) parts.push(`… and ${length - SHOWN_ERRORS} more.`);
  return parts.join("\n\n");
}
