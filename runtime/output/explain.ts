import type { Locator } from "../locate/locator.ts";
import { captureOutline } from "../markup/outline/compare-outlines.ts";
import { fromDom } from "../markup/read/from-dom.ts";
import { printMarkup } from "../markup/report/print.ts";
import { describeStep, FactError, indent, messageOf, restate } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import { pageOf } from "../page/page.ts";

const PAGE_LINES = 40;

/** How the message of each locator without a match begins. */
const NO_MATCH = /^(?:No element|Nothing)\b[^.:]* matches/;

const withOutlines = new WeakSet<Session>();

/** Notes that a fact has an outline, so that its failures show the page as one too. */
export function showOutlines(session: Session): void {
  withOutlines.add(session);
}

export function describePage(session: Session, asOutline = false): string {
  try {
    const nodes = pageOf(session).output();
    const outline = asOutline && printMarkup(captureOutline(nodes), PAGE_LINES);
    if (outline) return `The page, as an outline:\n${indent(outline)}`;
    const markup = printMarkup(fromDom(nodes), PAGE_LINES);
    return markup ? `The page:\n${indent(markup)}` : "The page is empty.";
  } catch (error) {
    return `The page cannot be shown: ${messageOf(error)}`;
  }
}

/** An outline shows what a locator could have found, unless that is a selector, which needs tags. */
function suitsOutline(session: Session, { message }: FactError, props: Locator = {}): boolean {
  return NO_MATCH.test(message) && (props.selector === undefined || withOutlines.has(session));
}

/**
 * Adds the step and the page to an error. One of ours gets the step's stack, for a code frame on
 * the user's line. Any other keeps its class, stack and diff.
 */
export function explain(session: Session, error: unknown, step: Step, props?: object): Error {
  const where = describeStep(step, props);
  if (error instanceof FactError) {
    const page = error.showPage
      ? `\n\n${describePage(session, suitsOutline(session, error, props))}`
      : "";
    // Not a copy of the error, whose `showPage` Vitest would print.
    const plain = Object.assign(new Error(), { name: error.name });
    return restate(plain, `${where}: ${error.message}${page}`, step.site.stack);
  }
  const message = `${messageOf(error)}\n\nThrown during ${where}. ${describePage(session)}`;
  const { stack } = Object(error) as { stack?: unknown };
  if (typeof stack !== "string") return restate(new Error(), message, step.site.stack);
  // The step's frame comes last: it is the code frame when the error has none in the user's files.
  return restate(
    error as Error,
    message,
    `${stack.replace(messageOf(error), "")}\n${step.site.stack}`,
  );
}
