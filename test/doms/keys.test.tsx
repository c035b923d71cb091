import { $, scenarios, EVERYWHERE } from "./support/scenarios.ts";
import { click, fill, press } from "./support/steps.ts";

const SELECT = "<select><option>ant<option disabled>bee<option>cat<option>cow<option>dog</select>";
const RADIOS = ["checked", "disabled", ""]
  .map((more, at) => `<input id="r${at}" type="radio" name="r" ${more}>`)
  .join("");

const CONTROLS = {
  button: "<button>Go</button>",
  "reset button": '<input type="reset">',
  link: '<a href="#next">Next</a>',
  checkbox: '<input type="checkbox">',
  radio: '<input type="radio">',
  summary: "<details><summary>More</summary></details>",
  "text field": "<input>",
  textarea: "<textarea></textarea>",
  "number field": '<input type="number">',
  range: '<input type="range">',
};

const table = {};
const on = (html, keys, selector = "a, button, input, select, summary, textarea") => ({
  html,
  steps: [() => $(selector).focus(), press(keys)],
});

for (const [name, html] of Object.entries(CONTROLS)) {
  for (const key of ["Enter", "Space"]) {
    table[`${key} on a ${name} in a form`] = on(
      `<form>${html}<input id="send" type="submit"></form>`,
      key,
    );
  }
}

const STEPPED = {
  'type="number"': ["ArrowUp", "ArrowDown ArrowDown"],
  'type="number" min="0" step="5" value="7"': ["ArrowUp", "ArrowDown"],
  'type="number" step="5" value="7"': ["ArrowUp"],
  'type="number" min="3"': ["ArrowUp", "ArrowDown"],
  'type="number" max="-3"': ["ArrowUp", "ArrowDown"],
  'type="number" min="0" max="9" step="4" value="8"': ["ArrowUp"],
  'type="number" min="0" max="9" value="20"': ["ArrowUp", "ArrowDown"],
  'type="number" step="0.1" value="0.2"': ["ArrowUp"],
  'type="number" step="any" value="1.5"': ["ArrowUp"],
  'type="number" readonly value="1"': ["ArrowUp"],
  'type="range"': ["ArrowRight", "ArrowDown", "PageUp", "PageDown", "Home", "End"],
  'type="range" min="0" max="10" step="4"': ["ArrowLeft", "End", "PageUp"],
  'type="range" max="1" step="any"': ["ArrowUp"],
};
for (const [attributes, presses] of Object.entries(STEPPED)) {
  for (const keys of presses) table[`${keys} on ${attributes}`] = on(`<input ${attributes}>`, keys);
}

for (const keys of ["ArrowDown", "ArrowUp", "ArrowRight", "End", "End Home", "d", "c c", "c o"]) {
  table[`${keys} on a select`] = on(SELECT, keys);
}
for (const key of ["ArrowDown", "ArrowLeft"]) table[`${key} on a radio`] = on(RADIOS, key);

const EDITS = [
  "Backspace",
  "Home Delete",
  "ArrowLeft x",
  "Home x End y",
  "Ctrl+a x",
  "Shift+ArrowLeft x",
  "Shift+Home x",
  "Home Shift+End x",
  "Home Shift+ArrowRight Shift+ArrowRight Delete",
  "Ctrl+Backspace",
  "Ctrl+a Ctrl+c Tab Ctrl+v",
  "Ctrl+a Ctrl+x Tab Ctrl+v Ctrl+v",
  "Tab",
  "Enter Tab",
  "Ctrl+z",
];
for (const keys of EDITS) {
  table[`${keys} after typing`] = {
    html: '<input id="a"><textarea id="b"></textarea>',
    steps: [fill("#a", "a bc"), press(keys)],
  };
}

const FORMS = {
  "one field": "<form><input></form>",
  "one field and a checkbox": '<form><input><input type="checkbox"></form>',
  "two fields": "<form><input><input></form>",
  "a required field": "<form><input required></form>",
  "a plain button": '<form><input><button type="button">Add</button></form>',
  "two submit buttons": '<form><input><button id="a">A</button><button id="b">B</button></form>',
  "a disabled submit button": "<form><input><button disabled>Send</button></form>",
  "an image button": '<form><input><input><input id="i" type="image" alt="Send"></form>',
  "a submit button outside": '<form id="f"><input><input></form><button form="f">Send</button>',
  "a button of another form":
    '<form id="f"><input><button form="g">Send</button></form><form id="g"></form>',
};
for (const [name, html] of Object.entries(FORMS))
  table[`Enter in a form with ${name}`] = on(html, "Enter", "input");

const STOPS = {
  "a disabled button": "<button disabled>No</button>",
  "a disabled fieldset": "<fieldset disabled><input></fieldset>",
  "a negative tabindex": '<input tabindex="-1">',
  "a hidden input": '<input type="hidden">',
  "an anchor without a target": "<a>No</a>",
  "inert content": "<p inert><input></p>",
  "content that is not displayed": '<p style="display: none"><input></p>',
  "invisible content": '<p style="visibility: hidden"><input></p>',
  "closed details": "<details><summary>More</summary><input></details>",
  "editable content": '<p contenteditable="true">Text</p>',
  "a group of radios": '<input type="radio" name="r"><input id="on" type="radio" name="r" checked>',
};
for (const [name, html] of Object.entries(STOPS)) {
  table[`Tab before ${name}`] = on(`<input id="first">${html}<input id="last">`, "Tab", "#first");
}

scenarios(
  "keys",
  {
    ...table,
    "Enter after typing in a form": {
      html: "<form><input></form>",
      steps: [fill("input", "a"), press("Enter")],
    },
    "ArrowUp after typing a number": {
      html: '<input type="number" min="0" step="5">',
      steps: [fill("input", "7"), press("ArrowUp Tab")],
    },
    "typing after a reset": {
      html: "<form><input><textarea></textarea></form>",
      steps: [fill("input", "ab"), () => $("form").reset(), press("c Tab")],
    },
    "typing after a reset that was prevented": {
      html: '<form onreset="return false"><input></form>',
      steps: [
        () => $("form").addEventListener("reset", (event) => event.preventDefault()),
        fill("input", "ab"),
        () => $("form").reset(),
        press("c"),
      ],
    },
    "typing after a script set the value": {
      html: "<input>",
      steps: [fill("input", "ab"), () => ($("input").value = "x"), press("c")],
    },
    "typing into a field that a script focused": on('<input value="ab">', "c"),
    "copying from a password field": {
      html: '<input id="a" value="old"><input id="b" type="password" value="secret"><input id="c">',
      steps: [click("#a"), press("Ctrl+a Ctrl+c Tab Ctrl+c Tab Ctrl+v")],
      read: () => $("#c").value,
    },
  },
  {
    "Ctrl+z after typing": EVERYWHERE,
    "typing into a field that a script focused": ["happy-dom"],
  },
);
