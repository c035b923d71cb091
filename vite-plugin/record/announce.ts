import path from "node:path";
import type { Vitest } from "vitest/node";
import { failTest } from "../vitest-internals.ts";
import type { Results } from "./write-all.ts";

const MAX_LISTED = 30;

/** The reporters that print for a program to read, unless they are given a file. */
const FOR_PROGRAMS = /^(?:json|junit|tap|tap-flat)$/;

/** Returns a function that says what a run wrote, and fails the tests whose recordings it refused. */
export function announcer({ config, logger }: Vitest): (results: Results) => void {
  const show = (file: string): string => path.relative(config.root, file);
  const isOutputRead = config.reporters.some(
    (reporter) => Array.isArray(reporter) && FOR_PROGRAMS.test(reporter[0]) && !config.outputFile,
  );
  let wiped: string[] = [];

  return ({ written, refused }) => {
    for (const { claim, reason } of refused) {
      const verb = claim.change.kind === "add" ? "recorded" : "updated";
      failTest(
        claim.test,
        `An <ExpectedOutput> in ${show(claim.compiled.path)} was not ${verb}. ${reason}`,
      );
    }
    const lines = written
      .slice(0, MAX_LISTED)
      .map(
        ({ path: file, line, isNew }) =>
          ` ${isNew ? "Recorded" : "Updated"} <ExpectedOutput> at ${show(file)}:${line}`,
      );
    if (written.length > MAX_LISTED) lines.push(` … and ${written.length - MAX_LISTED} more`);
    const text = [...wiped, ...lines].join("\n");
    if (text) logger[isOutputRead ? "error" : "log"](`\n${text}`);
    // In watch mode a write starts another run, which clears the screen at once.
    wiped = config.watch && config.clearScreen && process.stdout.isTTY ? lines : [];
  };
}
