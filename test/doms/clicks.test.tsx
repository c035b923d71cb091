import { $, scenarios, SIMULATED } from "./support/scenarios.ts";
import { click, fill } from "./support/steps.ts";

const CHECKBOX = '<input type="checkbox">';
const RADIOS = '<input id="a" type="radio" name="r" checked><input id="b" type="radio" name="r">';
const prevent = (selector) => () =>
  $(selector).addEventListener("click", (event) => event.preventDefault());
const stop = (selector) => () =>
  $(selector).addEventListener("click", (event) => event.stopPropagation());

/** Each page, with the element that is clicked and what a script does first. */
const CLICKS = {
  "a button": ["<button>Go</button>", "button"],
  "a checkbox": [CHECKBOX, "input"],
  "a checkbox, prevented": [`<p>${CHECKBOX}</p>`, "input", prevent("p")],
  "a radio": [RADIOS, "#b"],
  "a radio that is checked": [RADIOS, "#a"],
  "a radio, prevented": [`<p>${RADIOS}</p>`, "#b", prevent("p")],
  "a radio whose name another form has too": [
    `<form><input type="radio" name="r" checked></form>${RADIOS}`,
    "#b",
  ],
  "a label around a checkbox": [`<label>${CHECKBOX}<b>Agree</b></label>`, "b"],
  "a checkbox in its label": [`<label>${CHECKBOX}Agree</label>`, "input"],
  "a label for a field": ['<label for="f">Name</label><input id="f">', "label"],
  "a label for nothing": [`<label for="gone"><b>Agree</b>${CHECKBOX}</label>`, "b"],
  "a label of a disabled checkbox, by script": [
    '<label><input type="checkbox" disabled>Agree</label>',
    "label",
  ],
  "a label, prevented further out": [
    `<p><label>${CHECKBOX}<b>Agree</b></label></p>`,
    "b",
    prevent("p"),
  ],
  "a label, stopped further in": [`<label>${CHECKBOX}<b>Agree</b></label>`, "b", stop("b")],
  "a label of a checkbox that is not displayed": [
    '<label><input type="checkbox" style="display: none"><b>Agree</b></label>',
    "b",
  ],
  "a link in a label": [`<label>${CHECKBOX}<a href="#terms">terms</a></label>`, "a"],
  "text in a link in a label": [`<label>${CHECKBOX}<a href="#terms"><b>terms</b></a></label>`, "b"],
  "an anchor without a target in a label": [`<label>${CHECKBOX}<a>terms</a></label>`, "a"],
  "another button in a label": [`<label>${CHECKBOX}<button><b>Help</b></button></label>`, "b"],
  "a summary in a label": [
    `<label>${CHECKBOX}<details><summary>More</summary></details></label>`,
    "summary",
  ],
  "the child of a button in its label": ["<label>Mute <button><b>Off</b></button></label>", "b"],
  "a label of a submit button": [
    '<form><label for="s">Go</label><button id="s">Send</button></form>',
    "label",
  ],
  "a submit button": ["<form><button>Send</button></form>", "button"],
  "a submit button, prevented": ["<form><button>Send</button></form>", "button", prevent("form")],
  "the child of a submit button": ["<form><button><b>Send</b></button></form>", "b"],
  "a submit button outside its form": [
    '<form id="f"></form><button form="f">Send</button>',
    "button",
  ],
  "a submit button inside another form": [
    '<form id="f"></form><form id="g"><button form="f">Send</button></form>',
    "button",
  ],
  "a submit input": ['<form><input type="submit"></form>', "input"],
  "an image input": ['<form><input type="image" alt="Send"></form>', "input"],
  "a plain button in a form": ['<form><button type="button">Add</button></form>', "button"],
  "the submit button of an invalid form": [
    '<form><input id="a" required><input id="b" required><button>Send</button></form>',
    "button",
  ],
  "a submit button that skips validation": [
    "<form><input required><button formnovalidate>Send</button></form>",
    "button",
  ],
  "a summary": ["<details><summary>More</summary></details>", "summary"],
  "the child of a summary": ["<details open><summary><b>More</b></summary></details>", "b"],
  "a second summary": [
    '<details open><summary>More</summary><summary id="s">Most</summary></details>',
    "#s",
  ],
  "a summary, prevented": [
    "<section><details><summary>More</summary></details></section>",
    "summary",
    prevent("section"),
  ],
  "a checkbox in a summary": [`<details><summary>${CHECKBOX}All</summary></details>`, "input"],
  "the summary of nested details": [
    '<details open><summary>A</summary><details><summary id="s">B</summary></details></details>',
    "#s",
  ],
  "a summary in a group of details": [
    '<details name="g" open><summary>A</summary></details><details name="g"><summary id="s">B</summary></details>',
    "#s",
    () => new Promise((resolve) => setTimeout(resolve)),
  ],
  "text in an element with a tabindex": ['<p tabindex="-1"><b>Text</b></p>', "b"],
  "text, after a field": ["<input><b>Text</b>", "b", () => $("input").focus()],
  "the child of a disabled button, by script": [
    "<form><button disabled><b>Send</b></button></form>",
    "b",
  ],
  "a checkbox in a disabled fieldset, by script": [
    `<fieldset disabled>${CHECKBOX}</fieldset>`,
    "input",
  ],
};

const table = {};
for (const [name, [html, selector, ...before]] of Object.entries(CLICKS)) {
  if (!name.endsWith("by script")) table[name] = { html, steps: [...before, click(selector)] };
  const steps = [...before, () => $(selector).click()];
  table[name.replace(/(, by script)?$/, ", by script")] = { html, steps };
}

const hashAfter = (html, ...steps) => ({
  html,
  steps: [() => history.replaceState(null, "", "#start"), ...steps],
  read: () => location.hash,
});

scenarios(
  "clicks",
  {
    ...table,
    "a checkbox, twice": {
      html: CHECKBOX,
      steps: [["Click", { selector: "input", double: true }]],
    },
    "a reset button": {
      html: '<form><input value="a"><button type="reset"><b>Undo</b></button></form>',
      steps: [fill("input", "b"), click("b")],
    },
    "a link": hashAfter('<a href="#next"><b>Next</b></a>', click("b")),
    "a link, prevented further out": hashAfter(
      '<p><a href="#next">Next</a></p>',
      prevent("p"),
      click("a"),
    ),
    "a link in a label is followed": hashAfter(
      `<label>${CHECKBOX}<a href="#next">Next</a></label>`,
      click("a"),
    ),
    "a label in a link": hashAfter(
      `<a href="#next"><label>${CHECKBOX}<b>Next</b></label></a>`,
      click("b"),
    ),
    "a button in a link": hashAfter('<a href="#next"><button>Next</button></a>', click("button")),
  },
  {
    "a radio whose name another form has too": ["happy-dom"],
    "a radio whose name another form has too, by script": ["happy-dom"],
    "a label of a checkbox that is not displayed": SIMULATED,
    "a label of a checkbox that is not displayed, by script": ["happy-dom"],
    "a label around a checkbox, by script": ["jsdom"],
    "a label, stopped further in, by script": ["jsdom"],
    "a label for a field, by script": ["jsdom"],
    "a label of a submit button, by script": ["jsdom"],
    "an anchor without a target in a label, by script": ["jsdom"],
    "a button in a link": ["jsdom"],
  },
);
