import { expect } from "vitest";
import { compareInputs, type DiffOptions, type Markup } from "./markup/inputs.ts";
import { formatReport } from "./markup/report/report.ts";

interface MarkupMatchers {
  /**
   * Compares a DOM node, a list of nodes or an HTML string with `html`, by meaning.
   * Directives such as `diff:ignore` work in `html`. With `outline`, only what a user meets counts.
   *
   * @example
   * expect(screen.getByRole("status")).toMatchMarkup("<output>1</output>");
   * expect(form).toMatchMarkup("<button disabled>Save</button>", { outline: true });
   */
  toMatchMarkup(html: string, options?: DiffOptions): void;
}

declare module "vitest" {
  interface Assertion extends MarkupMatchers {}
  interface AsymmetricMatchersContaining extends MarkupMatchers {}
}

expect.extend({
  toMatchMarkup(actual: Markup, html: string, options?: DiffOptions) {
    const comparison = compareInputs(html, actual, options);
    const pass = comparison.differences.length === 0;
    // Vitest's own colouring knows whether the terminal takes colours.
    const colors = this.utils.EXPECTED_COLOR("-") !== "-";
    return {
      pass,
      message: () =>
        pass
          ? `Expected the ${options?.outline ? "outline" : "markup"} not to match:\n\n${html}`
          : formatReport(comparison, { colors }),
    };
  },
});
