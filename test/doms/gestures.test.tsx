import { $, scenarios, type Scenario, type Step } from "./support/scenarios.ts";
import { fill } from "./support/steps.ts";

const PAGE = '<p id="card">Card</p><p id="bin">Bin</p>';
const DRAGGABLE = '<p id="card" draggable="true">Card</p><p id="bin">Bin</p>';
const PRESSES = "pointerdown mousedown pointerup mouseup click auxclick contextmenu";
const DRAGS = "dragstart pointercancel drop dragend mouseup click";
const DISPATCHED = ["wheel", "beforeinput", "submit", "cart:add"];

/** Notes some types of events. `handlers` may change what the page does with them. */
function noting(html: string, types: string, steps: Step[], handlers = {}): Scenario {
  let events: string[];
  const note = (event) => {
    handlers[event.type]?.(event);
    const { type, target, button, shiftKey, dataTransfer } = event;
    const details = [
      button > 0 && `button ${button}`,
      shiftKey && "shift",
      type === "drop" && dataTransfer.getData("text/plain"),
      type === "dragend" && dataTransfer.dropEffect,
    ];
    if (types.split(" ").includes(type)) {
      events.push([type, target.id || "around", ...details].filter(Boolean).join(" "));
    }
  };
  const listen = () => {
    events = [];
    for (const type of new Set([...types.split(" "), ...Object.keys(handlers)])) {
      $("#card").parentElement.addEventListener(type, note, true);
    }
  };
  return { html, steps: [listen, ...steps], read: () => events };
}

const click = (props: object): Step => ["Click", { selector: "#card", ...props }];
const drag: Step = ["Drag", { selector: "#card", to: { selector: "#bin" } }];
const prevent = (event) => event.preventDefault();

function dragstart({ dataTransfer }) {
  dataTransfer.setData("text", "tea");
  dataTransfer.effectAllowed = "move";
}

function asCopy(event) {
  event.preventDefault();
  event.dataTransfer.dropEffect = "copy";
}

scenarios("gestures", {
  "a right click": noting(PAGE, PRESSES, [click({ button: "right" })], { contextmenu: prevent }),
  "a middle click": noting(PAGE, PRESSES, [click({ button: "middle" })]),
  "a click with Shift held": noting(PAGE, PRESSES, [click({ keys: "Shift" })]),
  "the pointer leaves": noting(PAGE, "pointerout mouseout", [
    ["Hover", { selector: "#card" }],
    ["Unhover", {}],
  ]),
  "a changed field loses the focus": noting('<input id="card">', "change blur focusout", [
    fill("#card", "a"),
    ["Blur", {}],
  ]),
  "a plain drag": noting(PAGE, PRESSES, [drag]),
  "a drop that is accepted": noting(DRAGGABLE, DRAGS, [drag], {
    dragstart,
    dragover: prevent,
    drop: prevent,
  }),
  "a drop that is not accepted": noting(DRAGGABLE, DRAGS, [drag], { dragstart }),
  "a drop with an effect that is not allowed": noting(DRAGGABLE, DRAGS, [drag], {
    dragstart,
    dragover: asCopy,
  }),
  "a drag whose start is prevented": noting(DRAGGABLE, DRAGS, [drag], { dragstart: prevent }),
  "a drag whose mousedown is prevented": noting(DRAGGABLE, DRAGS, [drag], { mousedown: prevent }),
  "the handler properties that Preact looks for": {
    html: PAGE,
    read: () => ["ondrop", "ondragover", "ontransitionend"].map((name) => name in $("#card")),
  },
  "the classes of dispatched events": {
    html: PAGE,
    steps: [
      () => {
        for (const type of DISPATCHED) {
          $("#card").addEventListener(type, (event) =>
            $("#bin").append(` ${event.constructor.name}:${event.bubbles}`),
          );
        }
      },
      ...DISPATCHED.map((event): Step => ["Dispatch", { selector: "#card", event }]),
    ],
    read: () => $("#bin").textContent,
  },
});
