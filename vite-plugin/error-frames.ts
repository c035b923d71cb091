import type { TaskError } from "./vitest-internals.ts";

/** A frame of a stack, cut around its line number. */
const FRAME = /^( +at (?:.*? \()?(?:file:\/\/)?(.+):)(\d+)(?=:(\d+)\)?$)/gm;

/** The frames of an error. Vitest 3 finds them only when it prints the error. */
export function framesOf({
  stacks,
  stack = "",
}: TaskError): { file: string; line: number; column: number }[] {
  if (stacks) return stacks;
  return [...stack.matchAll(FRAME)]
    .map(([, , file, line, column]) => ({
      file: file!,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({ file }) => !/\/node_modules\/|^node:/.test(file));
}

/**
 * Makes an error point to where its lines are after a write. Vitest reads the file for a code frame
 * only when it prints the error.
 */
export function moveFrames(
  error: TaskError,
  moveLine: (path: string, line: number) => number,
): void {
  if (typeof error?.message !== "string") return;
  const stack = error.stack ?? "";
  const frames = framesOf(error);
  // The message names a step's line but not its file, which the step's frame tells.
  const moveStep = (text: string): string =>
    text.replace(/(?<=> on line )\d+/g, (digits) => {
      const frame = frames.find(({ line }) => line === Number(digits));
      return frame ? String(moveLine(frame.file, frame.line)) : digits;
    });

  error.message = moveStep(error.message);
  error.stack &&= moveStep(stack).replace(
    FRAME,
    (_, before: string, file: string, line: string) => before + moveLine(file, Number(line)),
  );
  error.stacks &&= error.stacks.map((each) => ({ ...each, line: moveLine(each.file, each.line) }));
}
