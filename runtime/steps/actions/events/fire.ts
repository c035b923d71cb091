import { testingLibrary } from "../../../libraries/testing-library.ts";
import type { Session } from "../../../session/session.ts";
import { perform } from "../../../session/settle.ts";
import { words } from "../../../shared/markup/elements.ts";

const { createEvent, getConfig } = testingLibrary;

type Init = Readonly<Record<string, unknown>>;
type Target = Element | Document | Window;
type Maker = (target: Target, init: Init) => Event;

const LIKE_INPUT = { bubbles: true, cancelable: true, composed: true };

/** The events that Testing Library does not know, or not with their class. */
const MORE_EVENTS: [types: string, className: string, defaults: EventInit][] = [
  ["auxclick", "PointerEvent", LIKE_INPUT],
  ["beforeinput", "InputEvent", LIKE_INPUT],
  ["animationcancel", "AnimationEvent", { bubbles: true }],
  ["submit", "SubmitEvent", { bubbles: true, cancelable: true }],
  ["beforetoggle toggle", "ToggleEvent", {}],
  ["hashchange", "HashChangeEvent", {}],
  ["message", "MessageEvent", {}],
  ["storage", "StorageEvent", {}],
  ["beforeunload cancel", "Event", { cancelable: true }],
  ["fullscreenchange selectstart slotchange visibilitychange", "Event", { bubbles: true }],
  ["afterprint beforeprint close orientationchange scrollend selectionchange", "Event", {}],
];

function makerOf(type: string, EventType: string, defaultInit: EventInit): Maker {
  return (target, init) => createEvent(type, target, init, { EventType, defaultInit });
}

const MAKERS = new Map<string, Maker>([
  ...Object.entries(createEvent).map(
    ([name, make]) => [name.toLowerCase(), make as Maker] as const,
  ),
  ...MORE_EVENTS.flatMap(([types, className, defaults]) =>
    [...words(types)].map((type) => [type, makerOf(type, className, defaults)] as const),
  ),
]);

/** The types of the events that a browser sends. */
export const EVENT_TYPES: ReadonlySet<string> = new Set(MAKERS.keys());

/** Sends one event and settles. Tells whether its default action would happen. */
export function fire(session: Session, target: Target, type: string, init: Init): Promise<boolean> {
  return perform(session, () => {
    const event = makeEvent(target, type, init);
    getConfig().eventWrapper(() => target.dispatchEvent(event));
    return !event.defaultPrevented;
  });
}

export async function blur(session: Session, element: HTMLElement): Promise<void> {
  await perform(session, () => getConfig().eventWrapper(() => element.blur()));
}

function makeEvent(target: Target, type: string, init: Init): Event {
  // Testing Library would copy a DataTransfer, and a browser takes only its own kinds of these.
  const { dataTransfer, clipboardData, touches, targetTouches, changedTouches, ...plain } = init;
  const make = MAKERS.get(type) ?? makerOf(type, "CustomEvent", { bubbles: true, composed: true });
  const event = make(target, plain);
  const fields = { ...plain, dataTransfer, clipboardData, touches, targetTouches, changedTouches };
  // A simulated DOM lacks some classes of events, and drops some fields of those that it has.
  for (const [name, value] of Object.entries(fields)) {
    if (name === "target" || value === undefined || Reflect.get(event, name) === value) continue;
    Object.defineProperty(event, name, { value, configurable: true });
  }
  return event;
}
