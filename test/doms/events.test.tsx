import { $, attempt, scenarios, EVERYWHERE, SIMULATED } from "./support/scenarios.ts";
import { click, press } from "./support/steps.ts";

const UI = { detail: 2, view: null };
const KEYS = { altKey: true, ctrlKey: true, metaKey: true, shiftKey: true };
const MOUSE = {
  ...UI,
  ...KEYS,
  clientX: 3,
  clientY: 4,
  screenX: 5,
  screenY: 6,
  button: 2,
  buttons: 2,
  relatedTarget: null,
  movementX: 7,
  movementY: 8,
};

/** Each class, with a value for each of its fields. */
const CLASSES = {
  AnimationEvent: { animationName: "fade", elapsedTime: 2, pseudoElement: "::after" },
  ClipboardEvent: { clipboardData: null },
  CloseEvent: { code: 1000, reason: "done", wasClean: true },
  CompositionEvent: { ...UI, data: "茶" },
  CustomEvent: { detail: 1 },
  DragEvent: { ...MOUSE, dataTransfer: null },
  ErrorEvent: { message: "no", filename: "", lineno: 1, colno: 2 },
  FocusEvent: { ...UI, relatedTarget: null },
  HashChangeEvent: { oldURL: "a", newURL: "b" },
  InputEvent: { ...UI, data: "a", inputType: "insertText", isComposing: true },
  KeyboardEvent: {
    ...UI,
    ...KEYS,
    key: "a",
    code: "KeyA",
    location: 1,
    repeat: true,
    isComposing: true,
    keyCode: 65,
    charCode: 97,
  },
  MessageEvent: { data: "a", origin: "b", lastEventId: "c" },
  MouseEvent: MOUSE,
  PageTransitionEvent: { persisted: true },
  PointerEvent: {
    ...MOUSE,
    pointerId: 2,
    width: 3,
    height: 4,
    pressure: 0.5,
    tiltX: 5,
    pointerType: "pen",
    isPrimary: true,
  },
  PopStateEvent: { state: 1 },
  ProgressEvent: { lengthComputable: true, loaded: 1, total: 2 },
  StorageEvent: { key: "a", oldValue: "b", newValue: "c", url: "d", storageArea: null },
  SubmitEvent: { submitter: null },
  ToggleEvent: { oldState: "closed", newState: "open" },
  TouchEvent: { ...UI, ...KEYS },
  TransitionEvent: { propertyName: "opacity", elapsedTime: 2, pseudoElement: "::after" },
  UIEvent: UI,
  WheelEvent: { ...MOUSE, deltaX: 1, deltaY: 2, deltaZ: 3, deltaMode: 1 },
};

const pick = (event, names) => Object.fromEntries(names.map((name) => [name, event[name]]));

const table = {};
for (const [name, init] of Object.entries(CLASSES)) {
  const fieldsOf = (event) => pick(event, Object.keys(init));
  const kindsOf = (event) =>
    ["UIEvent", "MouseEvent"].filter((kind) => event instanceof window[kind]);
  table[name] = {
    read: () =>
      attempt(() => ({
        given: fieldsOf(new window[name]("a", init)),
        defaults: fieldsOf(new window[name]("a")),
        kinds: kindsOf(new window[name]("a")),
        takesAnyEvent: new Event("a") instanceof window[name],
      })),
  };
}

const nameOf = (target) => (target === window ? "window" : target.id || target.localName || "root");

/** Gives the host a shadow root, and lists who hears an event there, and what its target seems to be. */
function heardInShadow(targetOf, init) {
  const shadow = $("#host").attachShadow({ mode: "open" });
  shadow.innerHTML = '<section><slot name="top"></slot></section><p><slot></slot><i></i></p>';
  const heard = [];
  for (const each of [$("#host"), shadow, ...shadow.querySelectorAll("*"), $("main")]) {
    each.addEventListener("ping", ({ target }) =>
      heard.push(`${nameOf(each)} from ${nameOf(target)}`),
    );
  }
  targetOf(shadow).dispatchEvent(new Event("ping", { bubbles: true, ...init }));
  return heard;
}
const HOST = '<main><div id="host"><b slot="top">A</b><u>B</u></div></main>';

/** Runs steps, and reads some fields of each event of these types. */
function fieldsIn(html, steps, types, fields) {
  let seen;
  const listen = () => {
    seen = [];
    for (const type of types.split(" ")) {
      $("div").addEventListener(
        type,
        (event) => seen.push([type, ...fields.split(" ").map((field) => event[field])]),
        true,
      );
    }
  };
  return { html, steps: [listen, ...steps], read: () => seen };
}

/** Adds listeners with `listen(target, name, options)`, and lists those that two events reach. */
const heard = (prepare) => ({
  html: "<p><b></b></p>",
  read() {
    const names = [];
    prepare((name) => () => names.push(name), names);
    for (const _ of [1, 2]) $("b").dispatchEvent(new Event("click", { bubbles: true }));
    return names;
  },
});

scenarios(
  "events",
  {
    ...table,
    "the position of a mouse event": {
      read: () =>
        pick(new MouseEvent("a", { clientX: 3, clientY: 4 }), ["x", "y", "pageX", "pageY"]),
    },
    "getModifierState()": {
      read: () =>
        [MouseEvent, KeyboardEvent].map((Kind) =>
          attempt(() =>
            ["Shift", "Alt"].map((key) => new Kind("a", { shiftKey: true }).getModifierState(key)),
          ),
        ),
    },
    "an event from slotted content": { html: HOST, read: () => heardInShadow(() => $("u")) },
    "an event from a named slot": { html: HOST, read: () => heardInShadow(() => $("b")) },
    "an event in a shadow root": {
      html: HOST,
      read: () => heardInShadow((shadow) => shadow.querySelector("i")),
    },
    "a composed event in a shadow root": {
      html: HOST,
      read: () => heardInShadow((shadow) => shadow.querySelector("i"), { composed: true }),
    },
    "assigned slots": {
      html: HOST,
      read() {
        heardInShadow(() => $("u"));
        const slots = [...$("#host").shadowRoot.querySelectorAll("slot")];
        return [
          slots.map((slot) => slot.assignedElements()),
          $("b").assignedSlot?.name,
          $("main").assignedSlot,
        ];
      },
    },
    "a listener that is removed from one phase": heard((noting) => {
      const listener = noting("both");
      for (const capture of [true, false]) $("p").addEventListener("click", listener, capture);
      $("p").removeEventListener("click", listener, true);
      $("b").addEventListener("click", noting("target"));
    }),
    "a listener that is removed during the event": heard((noting) => {
      const second = noting("second");
      $("b").addEventListener("click", () => $("b").removeEventListener("click", second));
      $("b").addEventListener("click", second);
    }),
    "the charCode of keydown": fieldsIn("<input>", [press("a", "input")], "keydown", "charCode"),
    "the data of a deletion": fieldsIn("<input>", [press("a Backspace", "input")], "input", "data"),
    "a listener with once": heard((noting) => {
      $("b").addEventListener("click", noting("once"), { once: true });
    }),
    "a listener with an aborted signal": heard((noting) => {
      $("b").addEventListener("click", noting("aborted"), { signal: AbortSignal.abort() });
    }),
    "a handler property": heard((_, names) => {
      $("p").onclick = function () {
        names.push(this);
      };
    }),
    "the events of a click": fieldsIn(
      "<button>Go</button>",
      [click("button")],
      "pointerdown mousedown focus focusin pointerup mouseup click",
      "button buttons detail cancelable",
    ),
    "the pointer of a click": fieldsIn(
      "<button>Go</button>",
      [click("button")],
      "pointerdown pointerup",
      "pointerType isPrimary",
    ),
    "the events of a key": fieldsIn(
      "<input>",
      [press("a Shift+b", "input")],
      "keydown keypress keyup",
      "key code keyCode which shiftKey",
    ),
    "the events of an edit": fieldsIn(
      "<input>",
      [press("a Backspace", "input")],
      "beforeinput input",
      "inputType cancelable",
    ),
    "the events of a checkbox": fieldsIn(
      '<input type="checkbox">',
      [click("input")],
      "input change",
      "bubbles cancelable composed",
    ),
    "the events of a moving focus": fieldsIn(
      '<input id="a"><input id="b">',
      [press("Tab", "#a")],
      "focus focusin blur focusout",
      "target relatedTarget bubbles",
    ),
    "the event of click()": fieldsIn(
      "<button>Go</button>",
      [() => $("button").click()],
      "click",
      "detail bubbles cancelable composed",
    ),
    "the events of details": fieldsIn(
      "<details><summary>More</summary></details>",
      [click("summary")],
      "toggle",
      "oldState newState",
    ),
  },
  {
    ErrorEvent: ["happy-dom"],
    PointerEvent: ["jsdom"],
    "a listener that is removed from one phase": ["happy-dom"],
    "a listener that is removed during the event": ["happy-dom"],
    "a handler property": ["happy-dom"],
    "a listener with an aborted signal": SIMULATED,
    "the charCode of keydown": EVERYWHERE,
    "the data of a deletion": EVERYWHERE,
    "the events of a checkbox": ["jsdom"],
  },
);
