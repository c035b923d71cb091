import { fromDom } from "../markup/read/from-dom.ts";
import { printMarkup } from "../markup/report/print.ts";
import { describeStep, FactError, indent, messageOf, restate } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import { pageOf } from "../page/page.ts";

const PAGE_LINES = 40;

export function describePage(session: Session): string {
  try {
    const markup = printMarkup(fromDom(pageOf(session).output()), PAGE_LINES);
    return markup ? `The page:\n${indent(markup)}` : "The page is empty.";
  } catch (error) {
    return `The page cannot be shown: ${messageOf(error)}`;
  }
}

/**
 * Adds the step and the page to an error. One of ours gets the step's stack, for a code frame on
 * the user's line. Any other keeps its class, stack and diff.
 */
export function explain(session: Session, error: unknown, step: Step, props?: object): Error {
  const where = describeStep(step, props);
  if (error instanceof FactError) {
    const page = error.showPage ? `\n\n${describePage(session)}` : "";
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
