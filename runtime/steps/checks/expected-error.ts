import { FactError, indent, messageOf, misuse, showProp } from "../../session/failure.ts";
import { notYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";

export interface ExpectedErrorProps extends WaitProps {
  /** A part of the error's message, or a pattern for it. */
  message?: string | RegExp;
}

/**
 * Checks that the step before it, or the Setup, threw an error.
 *
 * @example
 * <Click role="button" name="Pay" />
 * <ExpectedError message="No card" />
 */
export const ExpectedError: Tag<ExpectedErrorProps> = defineStep("ExpectedError", {
  async run(session, { message = "" }) {
    if (typeof message !== "string" && !(message instanceof RegExp)) {
      throw misuse(
        `\`message\` must be a string or a RegExp, but this is ${showProp("message", message)}.`,
      );
    }
    const { thrown, faults } = session;
    const anyError = () => {
      if (faults.length) throw faults[0];
      return thrown.length > 0 || notYet(() => "The step before it threw no error.");
    };
    await waitUntil(session, anyError, { stopOnError: false });

    const messages = thrown.map(messageOf);
    const taken = messages.find((text) =>
      typeof message === "string" ? text.includes(message) : text.search(message) >= 0,
    );
    if (taken === undefined) {
      throw new FactError(
        `No error matches ${showProp("message", message)}. What was thrown:\n${indent(messages.join("\n"))}`,
      );
    }
    // A framework may render again before it gives up, and so throw the same error twice.
    thrown.splice(0, Infinity, ...thrown.filter((error) => messageOf(error) !== taken));
  },
});
