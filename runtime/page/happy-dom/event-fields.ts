import { patch, undoAll } from "../../patch.ts";
import { override } from "../override.ts";

type Init = MouseEventInit & KeyboardEventInit & InputEventInit;
type EventClass = new (type: string, init?: Init) => Event;

const position = ({ clientX: x = 0, clientY: y = 0 }: Init): object => ({
  x,
  y,
  pageX: x,
  pageY: y,
});

/** The fields that each of happy-dom's classes lacks or has wrong. */
const FIELDS: Record<string, (init: Init) => object> = {
  InputEvent: ({ data = null }) => ({ data }),
  KeyboardEvent: ({ charCode = 0 }) => ({ charCode }),
  MouseEvent: position,
  PointerEvent: position,
};

/** Each stays the same from fact to fact, because other classes extend it. */
const completed = new WeakMap<EventClass, EventClass>();

/** Gives happy-dom's events the fields that they have in a browser. Returns a function that undoes it. */
export function completeEventFields(): () => void {
  return undoAll([
    ...Object.entries(FIELDS).map(([name, fieldsOf]) =>
      patch(globalThis, name, withFields(Reflect.get(globalThis, name) as EventClass, fieldsOf)),
    ),
    override(MouseEvent.prototype, {
      getModifierState(key: string) {
        const { altKey: Alt, ctrlKey: Control, metaKey: Meta, shiftKey: Shift } = this;
        return Reflect.get({ Alt, Control, Meta, Shift }, key) === true;
      },
    }),
  ]);
}

function withFields(Native: EventClass, fieldsOf: (init: Init) => object): EventClass {
  if (!completed.has(Native)) {
    const construct = (_: EventClass, args: [string, Init?], newTarget: Function): object =>
      Object.assign(
        newTarget === completed.get(Native)
          ? new Native(...args)
          : (Reflect.construct(Native, args, newTarget) as Event),
        fieldsOf(args[1] ?? {}),
      );
    completed.set(Native, new Proxy(Native, { construct }));
  }
  return completed.get(Native)!;
}
