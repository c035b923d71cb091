import type { AxeResults, Result, RunOptions } from "axe-core";
import { list } from "../../locate/candidates.ts";
import { isUnreachable } from "../../dom/visibility.ts";
import { nearest } from "../../shared/nearest.ts";
import { observerOf } from "../../observer.ts";
import { once } from "../../once.ts";
import { isSimulated } from "../../dom/simulated.ts";
import { undoAll, patch } from "../../patch.ts";
import { FactError, indent, messageOf, misuse } from "../../session/failure.ts";
import { realTimers } from "../../session/real-time.ts";
import { perform } from "../../session/settle.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { pageOf } from "../../page/page.ts";

type Axe = typeof import("axe-core");

/** A component is not a whole page. axe leaves out its other page rules by itself. */
const PAGE_RULES = ["region"];

/** Without layout and painting, these would find nothing, whatever the page. */
const VISUAL_RULES = [
  "color-contrast",
  "color-contrast-enhanced",
  "link-in-text-block",
  "target-size",
];

const loadAxe = once(async (): Promise<Axe> => {
  try {
    const loaded = await import("axe-core");
    return loaded.default ?? loaded;
  } catch (error) {
    throw misuse(
      `It needs the axe-core package. Install it with \`npm install --save-dev axe-core\`.\n${indent(messageOf(error))}`,
    );
  }
});

export interface ExpectedAccessibleProps {
  /** The ids of the only axe rules to run, or rules to turn on and off: `{ "image-alt": false }`. */
  rules?: readonly string[] | Readonly<Record<string, boolean | { enabled: boolean }>>;
}

/** Checks that axe-core finds nothing in the output. It needs the `axe-core` package. */
export const ExpectedAccessible: Tag<ExpectedAccessibleProps> = defineStep("ExpectedAccessible", {
  async run(session, { rules = {} }) {
    const axe = await loadAxe();
    const options = toOptions(axe, rules);
    const { container, output } = pageOf(session);
    const { violations } = await perform(session, () => {
      const portals = output().filter(
        (node) => node.nodeType === node.ELEMENT_NODE && node.parentNode !== container,
      );
      return inRealTime(() => axe.run({ include: [container, ...portals] }, options));
    });
    if (violations.length) {
      const elements = violations.flatMap(({ nodes }) =>
        nodes.flatMap(({ element }) => element ?? []),
      );
      observerOf(session)?.onFound(violations, elements);
      throw new FactError(`axe-core found:\n\n${violations.map(describeViolation).join("\n\n")}`);
    }
  },
});

function toOptions(axe: Axe, rules: NonNullable<ExpectedAccessibleProps["rules"]>): RunOptions {
  const isList = Array.isArray(rules);
  if (typeof rules !== "object" || rules === null || (isList && rules.length === 0)) {
    throw misuse('`rules` must list rule ids, or turn them on and off: { "image-alt": false }.');
  }
  const switches: [id: string, enabled: boolean][] = isList
    ? rules.map((id: string) => [id, true])
    : Object.entries(rules as Exclude<typeof rules, readonly string[]>).map(([id, on]) => [
        id,
        typeof on === "object" ? on.enabled : on,
      ]);

  const known = axe.getRules().map(({ ruleId }) => ruleId);
  const blind = isSimulated() ? VISUAL_RULES : [];
  for (const [id, enabled] of switches) {
    if (!known.includes(id)) {
      const meant = nearest(id, known);
      throw misuse(`axe-core has no rule "${id}".${meant ? ` Did you mean "${meant}"?` : ""}`);
    }
    if (enabled && blind.includes(id)) {
      throw misuse(`The rule "${id}" needs layout. Run this fact in Vitest's browser mode.`);
    }
  }

  const common: RunOptions = {
    resultTypes: ["violations"],
    elementRef: true,
    iframes: !isSimulated(),
    preload: !isSimulated(),
  };
  if (isList) return { ...common, runOnly: { type: "rule", values: switches.map(([id]) => id) } };
  const off = [...PAGE_RULES, ...blind, ...waivedForDialog()].filter((id) => known.includes(id));
  const all = [...off.map((id) => [id, false] as const), ...switches];
  return { ...common, rules: Object.fromEntries(all.map(([id, enabled]) => [id, { enabled }])) };
}

/**
 * An open dialog hides the page behind it and traps the focus. axe allows that, but without layout
 * it takes the dialog to be clipped away.
 */
function waivedForDialog(): string[] {
  if (!isSimulated()) return [];
  const dialogs = document.querySelectorAll('dialog, [role="dialog"], [aria-modal="true"]');
  const isOpen = (dialog: Element): boolean =>
    !dialog.closest('[aria-hidden="true"]') && !isUnreachable(dialog);
  return [...dialogs].some(isOpen) ? ["aria-hidden-focus"] : [];
}

/** axe yields through timers, which a fake clock would never fire. */
async function inRealTime(run: () => Promise<AxeResults>): Promise<AxeResults> {
  const restore = undoAll(
    Object.entries(realTimers).map(([name, timer]) => patch(globalThis, name, timer)),
  );
  try {
    return await run();
  } finally {
    restore();
  }
}

function describeViolation({ id, help, helpUrl, nodes }: Result): string {
  const places = list(nodes, ({ html }) => html.replace(/\s+/g, " "));
  return `${id}: ${help}${places}\n${indent(nodes[0]?.failureSummary ?? "")}\n  ${helpUrl}`;
}
