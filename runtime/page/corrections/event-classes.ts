import { patch, undoAll } from "../../patch.ts";
import { words } from "../../shared/markup/elements.ts";

type Init = Record<string, unknown>;
type EventClass = new (type: string, init?: Init) => Event;

/** The classes that a simulated DOM lacks or only names, each with its parent and its fields' defaults. */
const CLASSES: [name: string, parent: string, defaults: Init][] = [
  ["AnimationEvent", "Event", { animationName: "", elapsedTime: 0, pseudoElement: "" }],
  ["ClipboardEvent", "Event", { clipboardData: null }],
  ["CompositionEvent", "UIEvent", { data: "" }],
  ["DragEvent", "MouseEvent", { dataTransfer: null }],
  ["PageTransitionEvent", "Event", { persisted: false }],
  ["ToggleEvent", "Event", { oldState: "", newState: "" }],
  ["TransitionEvent", "Event", { propertyName: "", elapsedTime: 0, pseudoElement: "" }],
  ["WheelEvent", "MouseEvent", { deltaX: 0, deltaY: 0, deltaZ: 0, deltaMode: 0 }],
];

/** The classes made so far. Each must stay the same from fact to fact, as a library may keep it. */
const made = new WeakMap<EventClass, Map<string, EventClass>>();

const classNamed = (name: string): EventClass => Reflect.get(globalThis, name) as EventClass;

/** Gives each class of events the parent and the fields that it has in a browser. Returns a function that undoes it. */
export function correctEventClasses(): () => void {
  const undos = CLASSES.flatMap(([name, parent, defaults]) =>
    classNamed(name)?.prototype instanceof classNamed(parent)
      ? []
      : patch(globalThis, name, subclass(name, classNamed(parent), defaults)),
  );
  return undoAll(undos);
}

/** Preact listens for `onDrop` under the name "Drop" unless an element has the property `ondrop`. */
const HANDLERS = words(`animationend animationiteration animationstart drag dragend dragenter
  dragleave dragover dragstart drop scrollend toggle transitionend transitionrun transitionstart`);

/** Declares the handler properties that elements lack. Returns a function that undoes it. */
export function declareHandlers(): () => void {
  const { prototype } = HTMLElement;
  const missing = [...HANDLERS].filter((type) => !(`on${type}` in prototype));
  return undoAll(missing.map((type) => patch(prototype, `on${type}`, null)));
}

function subclass(name: string, Parent: EventClass, defaults: Init): EventClass {
  const known = made.get(Parent) ?? new Map<string, EventClass>();
  made.set(Parent, known);
  if (known.has(name)) return known.get(name)!;
  const Subclass = class extends Parent {
    constructor(type: string, init?: Init) {
      super(type, init);
      for (const key in defaults) Reflect.set(this, key, init?.[key] ?? defaults[key]);
    }
  };
  Object.defineProperty(Subclass, "name", { value: name });
  // The class that this one replaces may have constants, such as `DOM_DELTA_LINE`.
  known.set(name, Object.assign(Subclass, classNamed(name)));
  return Subclass;
}
