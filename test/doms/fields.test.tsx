import { $, scenarios } from "./support/scenarios.ts";
import { click, fill } from "./support/steps.ts";

const FLAGS =
  "badInput customError patternMismatch rangeOverflow rangeUnderflow stepMismatch tooLong tooShort typeMismatch valueMissing".split(
    " ",
  );

function validity() {
  const field = $("input, textarea, select, button");
  return [field.value, FLAGS.filter((flag) => field.validity[flag]), field.checkValidity()];
}

/** The values that a script gives an input with these attributes. */
const VALUES = {
  required: ["", " ", "a\nb"],
  'minlength="3" maxlength="4"': ["ab", "abcde"],
  'pattern="a|ab"': ["ab", "abc", ""],
  'pattern="[a-z-]"': ["1"],
  'type="email"': ["a@b", " a@b.c ", "a", "a@b,c@d", "ä@b.c", "a@b_c.d", "a..b@c.d"],
  'type="email" multiple': ["a@b.c, d@e.f", "a@b.c,", "a@b.c,d"],
  'type="email" multiple pattern=".@b"': ["a@b,c@b", "a@b,c@d"],
  'type="url"': ["http://localhost", "http://10.0.0.1", "mailto:a@b", "example.com"],
  'type="number"': ["1", "1.5", "1e3", "1a", "1,5", "+1", ".5", "1.", " 1"],
  'type="number" step="0.01"': ["0.07", "0.075"],
  'type="number" step="any" pattern="[0-9]*" minlength="5"': ["1.5"],
  'type="number" min="1" max="9" step="2"': ["-1", "3", "4", "11"],
  'type="number" value="1" step="2"': ["3", "4"],
  'type="range"': ["", "200", "1.6", "a"],
  'type="range" min="-10" max="0"': ["", "5"],
  'type="range" max="10" step="4" required': ["", "5", "10"],
  'type="date"': ["2030-02-28", "2030-02-30", "30-02-01"],
  'type="date" min="2030-01-07" max="2030-02-01" step="7"': [
    "2030-01-01",
    "2030-01-09",
    "2030-01-14",
    "2030-02-04",
  ],
  'type="time"': ["09:00", "09:00:00", "09:00:30", "25:00"],
  'type="time" min="09:00" max="17:00" step="900"': ["08:00", "09:10", "17:00:00", "18:30"],
  'type="time" min="22:00" max="06:00"': ["23:00", "05:00", "12:00"],
  'type="month" min="2030-02" max="2030-08" step="2"': [
    "2030-01",
    "2030-03",
    "2030-04",
    "2030-10",
    "2030-13",
  ],
  'type="week" min="2030-W02" max="2030-W08" step="2"': [
    "2030-W01",
    "2030-W04",
    "2030-W10",
    "2030-W54",
  ],
  'type="datetime-local" min="2030-01-01T09:00" step="3600"': [
    "2030-01-01T08:00",
    "2030-01-01 10:00",
    "2030-01-01T10:30",
  ],
  'type="color"': ["#FF8800", ""],
  "required readonly": [""],
  "required disabled": [""],
  'type="hidden" required': [""],
  'type="email" readonly': ["a"],
};

/** What a person types or picks. */
const FILLED = {
  'minlength="3"': ["ab", "abc", ""],
  'maxlength="2"': ["abc"],
  'value="abcd" maxlength="2"': ["a"],
  'type="email"': ["a@b", "a"],
  'type="password" minlength="3" required': ["ab"],
  'type="number"': ["1.5", "-2", "1e", "a1", "-"],
  'type="number" required': ["-"],
  'type="time" min="09:00" max="17:00"': ["18:30"],
  'type="month" max="2030-01"': ["2030-02"],
  'type="week" max="2030-W01"': ["2030-W02"],
  'type="date" min="2030-01-01"': ["2029-12-31"],
  'type="range" step="10"': ["30"],
  'type="color"': ["#ff8800"],
};

const PAGES = [
  '<input type="checkbox" required>',
  '<input type="radio" name="r" required><input type="radio" name="r" checked>',
  '<input type="radio" name="r"><input type="radio" name="r" required>',
  '<input type="file" required>',
  '<input type="range">',
  '<input type="range" value="500">',
  '<input type="color">',
  '<input type="number" value="a">',
  '<input type="date" value="soon" required>',
  '<input minlength="3" value="ab">',
  '<textarea minlength="3">ab</textarea>',
  "<textarea required></textarea>",
  '<select required><option value="">Choose<option>a</select>',
  '<select required><option>a<option value="" selected>None</select>',
  "<select required multiple><option>a</select>",
  "<select><option disabled>a<option>b</select>",
  '<select size="3"><option>a<option>b</select>',
  "<select><option>  a   b </select>",
  "<fieldset disabled><input required></fieldset>",
  "<fieldset disabled><legend><input required></legend></fieldset>",
  "<fieldset disabled><fieldset><legend><input required></legend></fieldset></fieldset>",
];

const table = {};
for (const [attributes, values] of Object.entries(VALUES)) {
  for (const value of values) {
    const read = () => (($("input").value = value), validity());
    table[`${attributes} set to '${value}'`] = { html: `<input ${attributes}>`, read };
  }
}
for (const [attributes, values] of Object.entries(FILLED)) {
  for (const value of values) {
    const steps = [fill("input", value)];
    table[`${attributes} filled with '${value}'`] = {
      html: `<input ${attributes}>`,
      steps,
      read: validity,
    };
  }
}
for (const html of PAGES) table[html] = { html, read: validity };

const stepped = (attributes) => ({
  html: `<input ${attributes}>`,
  read: () => [1, -2].map((steps) => ($("input").stepUp(steps), $("input").value)),
});

scenarios("fields", {
  ...table,
  "stepUp() on a number": stepped('type="number" min="0" step="5" value="7"'),
  "stepUp() on a fraction": stepped('type="number" step="0.1" value="0.2"'),
  "stepUp() on a range": stepped('type="range" max="10" step="4"'),
  "a custom error": {
    html: "<input>",
    read: () => ($("input").setCustomValidity("No"), [validity(), $("input").validationMessage]),
  },
  "a textarea filled with too little": {
    html: '<textarea minlength="4"></textarea>',
    steps: [fill("textarea", "a\nb")],
    read: validity,
  },
  "too little, replaced by a script": {
    html: '<input minlength="3">',
    steps: [fill("input", "a"), () => ($("input").value = "ab")],
    read: validity,
  },
  "too little, written back by a script": {
    differsIn: ["chromium"],
    html: '<input minlength="3">',
    steps: [fill("input", "a"), () => ($("input").value = "a")],
    read: validity,
  },
  "too little keeps a form from being sent": {
    html: '<form><input minlength="3"><button>Send</button></form>',
    steps: [fill("input", "a"), click("button")],
  },
  "too little, by selector": {
    differsIn: ["chromium"],
    html: '<form><input minlength="3"></form>',
    steps: [fill("input", "a")],
    read: () => [$("input").matches(":invalid"), $("form").checkValidity()],
  },
  "filling a field that has a value": { html: '<input value="ab">', steps: [fill("input", "c")] },
  "filling a date": { html: '<input type="date">', steps: [fill("input", "2030-01-02")] },
  "filling editable content": {
    html: '<p contenteditable="true">ab</p>',
    steps: [fill("p", "c")],
    read: () => $("p").textContent,
  },
  "choosing an option": {
    html: "<select><option>a<option>b</select>",
    steps: [["Choose", { selector: "select", option: "b" }]],
  },
  "choosing several options": {
    html: "<select multiple><option selected>a<option>b<option>c</select>",
    steps: [["Choose", { selector: "select", option: ["b", "c"] }]],
  },
  "a required file input with a file": {
    html: '<input type="file" required>',
    steps: [
      () => undefined,
      [
        "Upload",
        {
          selector: "input",
          get files() {
            return new File(["a"], "a.txt");
          },
        },
      ],
    ],
    read: validity,
  },
});
