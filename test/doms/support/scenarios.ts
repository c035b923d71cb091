// The differential test. A scenario does something small to a page and gives an answer.
//
// Chromium's answers are stored in ../answers, and each DOM must give the same. After you change a
// table, write them again with `npx vitest run --project chromium -u <file>`, and read the diff.
// Any ordinary fact file in test/doms also runs in Chromium, the embedded DOM and jsdom.
import { expect, test } from "vitest";
import { render } from "vitest-facts";
import { openSessions } from "../../../runtime/session/session.ts";
import { behaviorOf } from "../../../runtime/steps/define-step.ts";
import * as tags from "../../../runtime/steps/index.ts";
import { watchPage } from "./watch-page.ts";

export type Dom = "chromium" | "happy-dom" | "jsdom";

/** A tag with its props, such as `["Click", { selector: "button" }]`, or a script to run. */
export type Step = [tag: string, props: object] | (() => unknown);

export interface Scenario {
  html?: string;
  steps?: Step[];
  /** Gives the answer. Without it, that is the events that were fired and the controls' state. */
  read?(): unknown;
  /** Where the answer is known to be another. Each such case is listed in docs/doms.md. */
  differsIn?: Dom[];
}

export const SIMULATED: Dom[] = ["happy-dom", "jsdom"];
export const EVERYWHERE: Dom[] = [...SIMULATED, "chromium"];

export const DOM: Dom =
  "jsdom" in globalThis ? "jsdom" : "happyDOM" in globalThis ? "happy-dom" : "chromium";

const STORED = import.meta.glob("../answers/*.json", { eager: true, import: "default" });

/** The first element of the scenario's page that matches. */
export const $ = (selector: string) => document.querySelector(`vitest-facts :is(${selector})`);

/**
 * Declares a test for each scenario. `kind` names the file of answers, and `differences` gives
 * the `differsIn` of generated scenarios by their names.
 */
export function scenarios(
  kind: string,
  table: Record<string, Scenario>,
  differences: Record<string, Dom[]> = {},
) {
  for (const [name, doms] of Object.entries(differences)) table[name].differsIn = doms;
  const answers = DOM === "chromium" ? {} : (STORED[`../answers/${kind}.json`] ?? {});

  for (const [name, scenario] of Object.entries(table)) {
    test(name, async () => {
      const { container } = await render(() => null);
      if (DOM === "chromium") {
        const { realInputFor } = await import("./real-input.ts");
        const realStep = realInputFor(scenario.steps ?? []);
        answers[name] = await answerOf(scenario, container, realStep ?? runStep);
        // The steps send events of their own in a browser too, so they are held to a real mouse's.
        if (!realStep) return;
      }
      expect(answers, "Chromium has not answered this scenario yet").toHaveProperty([name]);
      const answer = expect(await answerOf(scenario, container, runStep));
      (scenario.differsIn?.includes(DOM) ? answer.not : answer).toBe(answers[name]);
    });
  }

  if (DOM !== "chromium") return;
  test("the stored answers are Chromium's", async () => {
    const text = `${JSON.stringify(answers, null, 2)}\n`;
    await expect(text).toMatchFileSnapshot(`./answers/${kind}.json`);
  });
}

function runStep(tag: string, props: object) {
  const step = { tag, line: 0, props: () => props, site: new Error() };
  return behaviorOf(Reflect.get(tags, tag)).run(openSessions.at(-1), props, step);
}

async function answerOf({ html = "", steps = [], read }: Scenario, container, run) {
  const root = container.appendChild(document.createElement("div"));
  root.innerHTML = html;
  const summarize = watchPage(root);
  try {
    for (const step of steps) await (typeof step === "function" ? step() : run(...step));
    // Some events, such as `toggle`, come in a task of their own.
    if (steps.length > 0) await new Promise((resolve) => setTimeout(resolve));
    return show(await (read ?? summarize)());
  } finally {
    root.remove();
  }
}

/** One line of text, so that a changed answer is one line of a diff. */
function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (value instanceof Element) return `<${value.id || value.localName}>`;
  if (typeof value !== "object" || value === null)
    return String(value).replaceAll("\n", "\\n") || "''";
  const members = Object.entries(value).map(([key, member]) => `${key}: ${show(member)}`);
  return `{ ${members.join(", ")} }`;
}

/** What a function gives, or the name of the error that it throws. */
export function attempt(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    return error.name;
  }
}
