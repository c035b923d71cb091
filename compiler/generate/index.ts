import fs from "node:fs";
import { UsageError } from "../cli/arguments.ts";
import { createProgress, type Progress } from "./progress.ts";
import { openProject, removeLeftovers, wrapperIn } from "./project.ts";
import { checkCanary } from "./run/canary.ts";
import { RunError, runPass } from "./run/pass.ts";
import { probePass } from "./run/probe-pass.ts";
import { provePass, recordPass } from "./run/record-passes.ts";
import type { Fact, Group, Suite } from "./suite.ts";
import { planSuites } from "./suites.ts";
import { describeDryRun, describeRun, type Skipped } from "./summary.ts";
import { ALL_FACTS, printFactFile, type Manner } from "./write/fact-file.ts";
import { narrowed } from "./write/narrow.ts";

export interface Options {
  paths: string[];
  wrapper: string | undefined;
  outline: boolean;
  dryRun: boolean;
}

/** Writes a recorded fact file beside each component file, and gives the exit code. */
export async function generate(options: Options): Promise<number> {
  const progress = createProgress(process.stderr);
  try {
    const [suites, skipped] = await generateSuites(options, progress).finally(progress.end);
    process.stdout.write(`\n${(options.dryRun ? describeDryRun : describeRun)(suites, skipped)}`);
    return skipped.failed.size > 0 ? 1 : 0;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    console.error(`vitest-facts: ${error.message}\n\nNothing was written.`);
    return 1;
  }
}

async function generateSuites(options: Options, progress: Progress): Promise<[Suite[], Skipped]> {
  const project = await openProject(options.paths);
  const wrapperFile = options.wrapper && fs.realpathSync(options.wrapper);
  const wrapper = wrapperFile ? wrapperIn(wrapperFile, project) : undefined;
  const manner = { naming: project.naming, wrapper, outline: options.outline };

  const files = project.targets.filter((file) => file !== wrapperFile);
  progress.start("Reading files", files.length);
  const [suites, skipped] = planSuites(files, project);
  if (suites.length + skipped.existing.length + skipped.failed.size === 0) {
    throw new UsageError(`No exported component was found in ${options.paths.join(", ")}.`);
  }
  if (options.dryRun || suites.length === 0) return [suites, skipped];

  removeLeftovers();
  const groups = suites.flatMap((suite) => suite.groups);
  await runPass(probePass(manner), suites, progress);
  if (groups.every(({ facts }) => facts[0]!.todo)) await checkCanary(suites[0]!, manner);
  await runPass(recordPass(manner), suites, progress);
  suites.forEach(narrowParts);
  groups.forEach(dropRepeats);
  await runPass(provePass(manner), suites, progress);
  groups.forEach(dropRepeats);
  await save(suites, manner, skipped);
  return [suites.filter(({ file }) => !skipped.failed.has(file)), skipped];
}

/** Keeps of each recording what is the component's own. */
function narrowParts({ groups }: Suite): void {
  for (const { plan, facts, isNested } of groups) {
    const { slot } = plan.component.traits;
    for (const fact of facts) {
      if (fact.expected && slot && isNested) fact.expected = narrowed(fact.expected, slot);
    }
  }
}

/** A value that changes nothing is the default, or has no effect that a recording could hold. */
function dropRepeats(group: Group): void {
  const resultOf = ({ todo, expected }: Fact): string | undefined => todo?.cause ?? expected;
  const [first, ...variants] = group.facts as [Fact, ...Fact[]];
  group.facts = [first, ...variants.filter((fact) => resultOf(fact) !== resultOf(first))];
}

async function save(suites: readonly Suite[], manner: Manner, skipped: Skipped): Promise<void> {
  const texts = await Promise.all(suites.map((suite) => printFactFile(suite, manner, ALL_FACTS)));
  // Nothing waits from here on, so Ctrl+C is handled before the first file or after the last.
  for (const [index, { file }] of suites.entries()) {
    try {
      fs.writeFileSync(file, texts[index]!, { flag: "wx" });
    } catch (error) {
      skipped.failed.set(file, (error as Error).message);
    }
  }
}
