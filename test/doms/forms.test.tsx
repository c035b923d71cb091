import { $, attempt, scenarios } from "./support/scenarios.ts";
import { click, press } from "./support/steps.ts";

const entries = (submitter) =>
  [...new FormData($("form"), submitter)].map(
    ([name, value]) => `${name}=${typeof value === "string" ? value : `file ${value.name}`}`,
  );

const upload = (selector, name) => [
  "Upload",
  {
    selector,
    get files() {
      return new File(["a"], name);
    },
  },
];

const SENT = {
  "fields in their order":
    '<input name="a" value="1"><textarea name="b">2</textarea><input name="a" value="3"><input value="4">',
  "checkboxes and radios":
    '<input type="checkbox" name="a" checked><input type="checkbox" name="b"><input type="radio" name="c" value="1" checked>',
  selects:
    '<select name="a" multiple><option selected>1<option selected>2<option selected disabled>3</select><select name="b"></select>',
  "a disabled group of options":
    '<select name="a" multiple><optgroup disabled><option selected>1</optgroup></select>',
  "disabled fields":
    '<input name="a" disabled><textarea name="b" disabled></textarea><input name="c" readonly>',
  "a disabled fieldset":
    '<fieldset name="f" disabled><legend><input name="a"></legend><legend><input name="b"></legend><input name="c"></fieldset>',
  "a fieldset in a disabled fieldset":
    '<fieldset disabled><fieldset><legend><input name="a"></legend><input name="b"></fieldset></fieldset>',
  "a disabled fieldset in a disabled fieldset":
    '<fieldset disabled><fieldset disabled><legend><input name="a"></legend></fieldset></fieldset>',
  "a fieldset in the legend of a disabled one":
    '<fieldset disabled><legend><fieldset><input name="a"></fieldset><fieldset disabled><input name="b"></fieldset></legend></fieldset>',
  "buttons and outputs":
    '<button name="a">A</button><input type="submit" name="b"><output name="c">1</output>',
  "no file": '<input type="file" name="a">',
  "untouched ranges and colours": '<input type="range" name="a"><input type="color" name="b">',
  "a field of another form": '<input name="a" form="other"><input name="b">',
};

const table = {};
for (const [name, html] of Object.entries(SENT)) {
  table[`FormData of ${name}`] = { html: `<form>${html}</form>`, read: () => entries() };
}

const EDITED = `<form><input value="a"><input type="checkbox" checked><textarea>b</textarea>
  <select><option>c<option selected>d</select><select><option disabled>e<option>f<option>g</select>
  <select multiple><option selected>h<option>i<option selected>j</select><output>k</output></form>`;
function edit() {
  const [text, checkbox, textarea, first, second, several] = $("form").elements;
  text.value = textarea.value = "x";
  checkbox.checked = false;
  first.value = "c";
  second.value = "g";
  several.value = "i";
}

const DIALOG =
  '<button id="open">Open</button><dialog><form method="dialog"><input id="name"><button id="ok" value="yes">OK</button></form></dialog>';
const showModal = () => ($("#open").focus(), $("dialog").showModal());
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const POPOVER = '<button popovertarget="p">Menu</button><p id="p" popover>Item</p><b>Outside</b>';
const popoverState = () => getComputedStyle($("p")).display;

scenarios("forms", {
  ...table,
  "FormData with a submitter": {
    html: '<form><button name="a" value="1">A</button><input name="b"></form>',
    read: () => entries($("button")),
  },
  "FormData with a field before its form": {
    html: '<input name="a" form="f"><form id="f"><input name="b"></form>',
    read: () => entries(),
  },
  "FormData with picked files": {
    html: '<form><input id="a" type="file" name="f"><input name="t"><input id="b" type="file" name="f"></form>',
    steps: [upload("#a", "a.txt"), upload("#b", "b.txt")],
    read: () => entries(),
  },
  "FormData with a picked file, after a reset": {
    html: '<form><input type="file" name="f"></form>',
    steps: [upload("input", "a.txt"), () => $("form").reset()],
    read: () => [entries(), $("input").files.length],
  },
  "the formdata event": {
    html: '<form><input name="a"></form>',
    read: () => (
      $("form").addEventListener("formdata", (event) => event.formData.append("b", "2")),
      entries()
    ),
  },
  "requestSubmit()": {
    html: "<form><button>Send</button></form>",
    steps: [() => $("form").requestSubmit()],
  },
  "requestSubmit() with a button": {
    html: "<form><button>Send</button></form>",
    steps: [() => $("form").requestSubmit($("button"))],
  },
  "requestSubmit() with what is no submit button": {
    html: "<form><input></form>",
    read: () => attempt(() => $("form").requestSubmit($("input"))),
  },
  "requestSubmit() on an invalid form": {
    html: "<form><input required></form>",
    steps: [() => $("form").requestSubmit()],
  },
  "requestSubmit() with novalidate": {
    html: "<form novalidate><input required></form>",
    steps: [() => $("form").requestSubmit()],
  },
  "checkValidity()": {
    html: '<form><input id="a" type="radio" name="r" required><input id="b" type="radio" name="r"></form>',
    steps: [() => $("form").checkValidity()],
  },
  "reportValidity()": {
    html: '<form><input id="a"><input id="b" required></form>',
    steps: [() => $("form").reportValidity()],
  },
  "invalid does not bubble": {
    html: "<form><input required></form>",
    read() {
      let bubbles;
      $("input").addEventListener("invalid", (event) => (bubbles = event.bubbles));
      return [$("form").checkValidity(), bubbles];
    },
  },
  "reset()": { html: EDITED, steps: [edit, () => $("form").reset()] },
  "reset() keeps an output": {
    html: EDITED,
    read: () => ($("form").reset(), $("output").textContent),
  },
  "reset(), prevented": {
    html: EDITED,
    steps: [
      edit,
      () => $("form").addEventListener("reset", (event) => event.preventDefault()),
      () => $("form").reset(),
    ],
  },
  "the reset event comes first": {
    html: EDITED,
    read() {
      const seen = [];
      edit();
      $("form").addEventListener("reset", () => seen.push($("input").value));
      $("form").reset();
      return seen;
    },
  },
  "the labels of a field": {
    html: '<label id="a" for="f">A</label><label id="b"><input id="f"></label><label id="c" for="g"><input id="h"></label>',
    read: () => [[...$("#f").labels], [...$("#h").labels], $("#c").control],
  },
  "showModal()": { html: DIALOG, steps: [showModal] },
  "showModal() with autofocus": {
    html: DIALOG.replace('id="ok"', 'id="ok" autofocus'),
    steps: [showModal],
  },
  "close()": { html: DIALOG, steps: [showModal, () => $("dialog").close(), frame] },
  "close() keeps the return value": {
    html: DIALOG,
    read: () =>
      [undefined, "a", undefined].map(
        (value) => (showModal(), $("dialog").close(value), $("dialog").returnValue),
      ),
  },
  "a dialog's form": { html: DIALOG, steps: [showModal, click("#ok"), frame] },
  "the return value of a dialog's form": {
    html: DIALOG,
    steps: [showModal, click("#ok")],
    read: () => $("dialog").returnValue,
  },
  "Escape in a modal dialog": { html: DIALOG, steps: [showModal, press("Escape"), frame] },
  "Tab in a modal dialog": {
    html: `${DIALOG}<input id="behind">`,
    steps: [showModal, press("Tab")],
  },
  "a popover at first": { html: POPOVER, read: popoverState },
  "a popover after a click on its button": {
    html: POPOVER,
    steps: [click("button")],
    read: popoverState,
  },
  "a popover after Escape": {
    html: POPOVER,
    steps: [click("button"), press("Escape")],
    read: popoverState,
  },
  "a popover after a click elsewhere": {
    html: POPOVER,
    steps: [click("button"), click("b")],
    read: popoverState,
  },
  "a popover after a click inside it": {
    html: POPOVER,
    steps: [click("button"), click("p")],
    read: popoverState,
  },
  "the invalid fields of a form": {
    html: '<form><input id="a"><input id="b" required><fieldset disabled><input id="c" required></fieldset></form>',
    read: () =>
      [":invalid", "input:valid", "input:disabled"].map((selector) => [
        ...$("form").querySelectorAll(selector),
      ]),
  },
  "focus() on what cannot take it": {
    html: '<input id="a"><p>Text</p><a>Anchor</a><input id="b" disabled><input id="c" type="hidden"><fieldset disabled><input id="d"></fieldset><div inert><input id="e"></div>',
    read: () =>
      ["#a", "p", "a", "#b", "#c", "#d", "#e"].map(
        (selector) => ($("#a").focus(), $(selector).focus(), document.activeElement),
      ),
  },
  "the focus after its element is removed": {
    html: "<input>",
    read: () => ($("input").focus(), $("input").remove(), document.activeElement),
  },
});
