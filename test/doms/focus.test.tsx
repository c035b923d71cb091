import { scenarios } from "./support/scenarios.ts";
import { click, press } from "./support/steps.ts";

const FIELDS = '<input id="a"><input id="b" tabindex="1"><input id="c">';

scenarios("focus", {
  "a click on a field": { html: FIELDS, steps: [click("#c")] },
  "Tab passes a field that has come earlier": { html: FIELDS, steps: [press("Tab", "#a")] },
  "Shift+Tab goes back to a positive tabindex": { html: FIELDS, steps: [press("Shift+Tab", "#a")] },
  "a field that is focused": { html: FIELDS, steps: [["Focus", { selector: "#b" }]] },
});
