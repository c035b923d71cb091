import fs from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import type { Finding, Request } from "../../../runtime/shared/generate.ts";
import { CRASHES, failsToLoad, HANGS, throws, type Reason } from "../reasons.ts";
import { DRAFT_MARK } from "../source/files.ts";
import { startVitest } from "./process.ts";
import type { Event } from "./reporter.ts";

/** What became of one test. */
export interface Outcome {
  hasEnded: boolean;
  error?: string;
  finding?: Finding;
  stopped: Request[];
  /** Set where it took its process with it, or its file did not load. */
  fatal?: Reason;
}

export interface DraftResult {
  /** The draft as Vitest left it. */
  text: string;
  outcomes: Map<string, Outcome>;
  /** What went wrong outside its tests, and so counts against them all. */
  fatal?: Reason;
  loadError?: string;
}

export interface Run {
  drafts: Map<string, DraftResult>;
  /** False if Vitest was stopped, and so wrote nothing. */
  isComplete: boolean;
  output: string;
}

/** How many milliseconds a test, and the import of a file, may go without a sign of life. */
const PATIENCE = { test: 15_000, loading: 90_000 };

interface Job {
  drafts: ReadonlyMap<string, string>;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
  onTestEnd(): void;
}

/** Writes the drafts, has Vitest run them, and removes them again, also when the command is stopped. */
export async function runDrafts(job: Job): Promise<Run> {
  const remove = (): void => job.drafts.forEach((_, file) => fs.rmSync(file, { force: true }));
  process.once("exit", remove);
  try {
    for (const [file, text] of job.drafts) fs.writeFileSync(file, text);
    const run = await watchVitest(job);
    for (const [file, result] of run.drafts) result.text = fs.readFileSync(file, "utf8");
    return run;
  } finally {
    remove();
    process.off("exit", remove);
  }
}

async function watchVitest({ drafts: texts, args, env, onTestEnd }: Job): Promise<Run> {
  const drafts = new Map(
    [...texts].map(([file, text]): [string, DraftResult] => [file, { text, outcomes: new Map() }]),
  );
  /** What each file is busy with: loading, or a test. */
  const busy = new Map<DraftResult, { task: DraftResult | Outcome; timer: NodeJS.Timeout }>();
  let isComplete = false;
  let isKilled = false;

  const note = (draft: DraftResult, task?: DraftResult | Outcome): void => {
    clearTimeout(busy.get(draft)?.timer);
    if (!task) return void busy.delete(draft);
    const giveUp = (): void => {
      task.fatal = HANGS;
      isKilled = true;
      vitest.kill();
    };
    busy.set(draft, {
      task,
      timer: setTimeout(giveUp, task === draft ? PATIENCE.loading : PATIENCE.test),
    });
  };

  const listen = (event: Event): void => {
    if (event.type === "end") isComplete = true;
    const draft = "file" in event ? drafts.get(path.resolve(event.file)) : undefined;
    if (!draft) return;
    if (event.type === "loading") note(draft, draft);
    if (event.type === "loaded" && busy.get(draft)?.task === draft) note(draft);
    if (event.type === "stray") draft.fatal ??= throws(event.error);
    if (event.type === "broken") {
      draft.loadError ??= event.error;
      draft.fatal ??= failsToLoad(event.error);
      note(draft);
    }
    if (!("title" in event)) return;
    const outcome = draft.outcomes.get(event.title) ?? { hasEnded: false, stopped: [] };
    draft.outcomes.set(event.title, outcome);
    if (event.type === "report") {
      outcome.finding ??= event.report.finding;
      outcome.stopped.push(...(event.report.stopped ?? []));
      return note(draft, outcome);
    }
    if (!outcome.hasEnded) onTestEnd();
    outcome.hasEnded = true;
    outcome.error ??= event.error;
    if (busy.get(draft)?.task === outcome) note(draft);
  };

  const flags = [
    "--bail=0",
    "--retry=0",
    "--silent",
    `--maxWorkers=${Math.min(8, availableParallelism())}`,
  ];
  const vitest = startVitest([...flags, ...args, DRAFT_MARK], env, listen);
  const output = await vitest.ended;
  for (const { task, timer } of busy.values()) {
    clearTimeout(timer);
    if (!isKilled) task.fatal ??= CRASHES;
  }
  return { drafts, isComplete: isComplete && !isKilled, output };
}
