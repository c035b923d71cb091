import type { Suite } from "../suite.ts";
import { CANARY, printProbes } from "../write/drafts.ts";
import type { Manner } from "../write/fact-file.ts";
import { RunError } from "./pass.ts";
import { runDrafts } from "./run-drafts.ts";

/** Renders one paragraph, so that a fault of the config or the wrapper is not blamed on every component. */
export async function checkCanary(suite: Suite, manner: Manner): Promise<void> {
  const drafts = new Map([[suite.draft, printProbes(suite, [CANARY], manner)]]);
  const run = await runDrafts({ drafts, args: [], env: {}, onTestEnd: () => {} });
  const { outcomes, loadError, fatal } = run.drafts.get(suite.draft)!;
  const { finding, error, fatal: death } = outcomes.get(CANARY.title) ?? {};
  if (finding?.found) return;
  const cause =
    loadError ??
    finding?.error ??
    error ??
    (fatal ?? death)?.cause ??
    (finding ? "It does not show." : run.output);
  const place = manner.wrapper ? "inside the wrapper" : "in this project's Vitest";
  throw new RunError(`A plain <p> cannot be rendered ${place}:\n\n${cause}`);
}
