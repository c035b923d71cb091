// Loaded only in a gallery run.
import type { TestContext } from "vitest";
import { originOf, trackOrigins } from "../dom/origins.ts";
import { focusedElement } from "../dom/tree.ts";
import { setupOf } from "../frameworks/mount.ts";
import { observe, type Compared } from "../observer.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import {
  GALLERY_KEY,
  NodeTable,
  type FactTrace,
  type FileTrace,
  type StepPages,
} from "../shared/gallery.ts";
import { TAGS } from "../shared/tags/table.ts";
import { differingElements, expectedPage } from "./mismatch.ts";
import { pageOf, store, takeSnapshot, type Snapshot } from "./snapshot.ts";

/** What is known of the step that is running. */
interface Running {
  step: Step;
  found: Map<object, readonly Element[]>;
  /** The page at the moment when an action found its element. */
  before?: Snapshot;
  compared?: Compared;
}

interface Fact {
  test: TestContext;
  steps: readonly Step[];
  origin: FactTrace["origin"];
}

const tables = new WeakMap<object, NodeTable>();

/** Puts the page after each step into the meta of the test file, which Vitest sends at its end. */
export function traceFact(session: Session, { test: { task }, steps, origin }: Fact): void {
  trackOrigins();
  const table = tables.get(task.file) ?? new NodeTable();
  tables.set(task.file, table);
  const meta = task.file.meta as { [GALLERY_KEY]?: FileTrace };
  const trace: FactTrace = { origin, steps: steps.map(({ tag, line }) => ({ tag, line })) };
  const falseScrollbar = document.documentElement.clientWidth ? undefined : window.innerWidth;
  (meta[GALLERY_KEY] ??= { nodes: table.nodes, facts: {}, falseScrollbar }).facts[task.id] = trace;

  let firstRender: Snapshot | undefined;
  let firstRenderChecks: Step[] = [];
  setupOf(session).onFirstCommit.push(() => {
    firstRenderChecks = steps.filter(checksFirstRender);
    if (firstRenderChecks.length > 0) firstRender = takeSnapshot(table);
  });

  let running: Running | undefined;
  function endStep(failed: boolean): void {
    if (!running) return;
    const snapshot = firstRenderChecks.includes(running.step) ? firstRender! : takeSnapshot(table);
    const pages = failed ? failedPages(running, snapshot, table) : passedPages(running, snapshot);
    Object.assign(trace.steps[steps.indexOf(running.step)]!, pages);
    running = undefined;
  }

  observe(session, {
    onStep(step) {
      endStep(false);
      if (session.closed) return;
      running = { step, found: new Map() };
      // Without a locator, keys go to the element that has the focus.
      if (step.tag === "Press") this.onFound(step, [focusedElement()].filter(isInsideBody));
    },
    onFound(locator, elements) {
      if (!running) return;
      const { step, found } = running;
      const isNew = elements.length > 0 && elements[0] !== found.get(locator)?.[0];
      if (isNew && TAGS[step.tag].kind === "action") running.before = takeSnapshot(table);
      found.delete(step);
      found.set(locator, elements);
    },
    onCompared(compared) {
      if (running) running.compared = compared;
    },
    onPassed: () => endStep(false),
    onClose: () => endStep(true),
  });
}

function passedPages({ found, before, compared }: Running, snapshot: Snapshot): StepPages {
  const matches = compared?.separateRoots ? compared.actual.map(originOf) : [];
  const elements = new Set([...found.values(), matches].flat());
  const page = pageOf(snapshot, elements);
  const isGone = before && "marks" in page && page.marks.length === 0;
  return isGone ? { page, before: pageOf(before, elements) } : { page };
}

function failedPages(running: Running, snapshot: Snapshot, table: NodeTable): StepPages {
  const { compared } = running;
  if (!compared?.comparison.differences.length || "omitted" in snapshot)
    return { ...passedPages(running, snapshot), failed: true };
  const page = pageOf(snapshot, new Set(differingElements(compared.comparison.pairings)));
  if (compared.outline) return { page, failed: true };
  const { tree, differing } = expectedPage(snapshot.tree, compared);
  return { page, expected: pageOf({ tree, root: store(table, tree) }, differing), failed: true };
}

function checksFirstRender({ tag, props }: Step): boolean {
  return tag === "ExpectedOutput" && Boolean(Reflect.get(props(), "firstRender"));
}

function isInsideBody(element: Element): boolean {
  return element !== document.body;
}
