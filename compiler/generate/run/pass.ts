import type { Progress } from "../progress.ts";
import type { Reason } from "../reasons.ts";
import type { Suite } from "../suite.ts";
import { runDrafts, type DraftResult, type Outcome } from "./run-drafts.ts";

/** One trip of all suites through Vitest. Each item is one test, whose title is the item's index. */
export interface Pass<Item> {
  label: string;
  args?: string[];
  env?: NodeJS.ProcessEnv;
  /** Whether what a test says counts only once Vitest has come to its end. */
  needsEnd?: boolean;
  pending(suite: Suite): Item[];
  print(suite: Suite, items: Item[]): string | Promise<string>;
  /** Takes in the outcome of a test that ran to its end, or leaves the item pending. */
  settle(item: Item, outcome: Outcome, draft: DraftResult, title: string): void;
  giveUp(item: Item, reason: Reason): void;
  /** Makes the item import less, after its draft did not load. Tells whether there was less to import. */
  lighten?(item: Item): boolean;
}

/** The command cannot go on, for a cause that is not in any one component. */
export class RunError extends Error {}

/** Runs Vitest until no item is pending. What a hang or a crash kept from running gets another turn. */
export async function runPass<Item>(
  pass: Pass<Item>,
  suites: readonly Suite[],
  progress: Progress,
): Promise<void> {
  for (let idle = 0; ;) {
    const work = suites
      .map((suite) => ({ suite, items: pass.pending(suite) }))
      .filter(({ items }) => items.length > 0);
    const total = work.reduce((sum, { items }) => sum + items.length, 0);
    if (total === 0) return;
    const drafts = new Map<string, string>();
    for (const { suite, items } of work) drafts.set(suite.draft, await pass.print(suite, items));
    const onTestEnd = progress.start(pass.label, total);
    const run = await runDrafts({ drafts, args: pass.args ?? [], env: pass.env ?? {}, onTestEnd });

    let hasChanged = false;
    for (const { suite, items } of work) {
      const draft = run.drafts.get(suite.draft)!;
      const isCutShort = [...draft.outcomes.values()].some(({ fatal }) => fatal);
      const loadFailure = isCutShort ? undefined : draft.fatal;
      if (loadFailure && items.map((item) => pass.lighten?.(item)).includes(true)) {
        hasChanged = true;
        continue;
      }
      for (const [index, item] of items.entries()) {
        const outcome = draft.outcomes.get(String(index));
        const fatal = outcome?.fatal ?? loadFailure;
        const isFinal = outcome?.hasEnded && (run.isComplete || !pass.needsEnd);
        if (fatal) pass.giveUp(item, fatal);
        else if (isFinal) pass.settle(item, outcome, draft, String(index));
      }
    }
    idle = hasChanged || suites.flatMap(pass.pending).length < total ? 0 : idle + 1;
    if (idle > 1) throw new RunError(`Vitest did not run the facts. It said:\n\n${run.output}`);
  }
}
