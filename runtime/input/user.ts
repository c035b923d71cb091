import type { UserEvent } from "@testing-library/user-event";
import { testingLibrary } from "../libraries/testing-library.ts";
import { noteThrown, type Session } from "../session/session.ts";
import { assertOpen, perform } from "../session/settle.ts";
import { correctDefaultActions } from "./default-actions/index.ts";
import { syncFieldState } from "./field-state.ts";
import { setValue } from "./fields.ts";
import { trackFocusVisible } from "./focus-visible.ts";
import { completeKeyEvents } from "./key-events.ts";
import { KEYBOARD } from "./keyboard-map.ts";
import { withUndo } from "./undoable-setup.ts";

const { configure, getConfig, PointerEventsCheckLevel, userEvent } = testingLibrary;

/** How steps act on the page. Each call is one gesture, after which the page has settled. */
export interface Input {
  /** Shares its pointer and keyboard with `userOf()`, but leaves the checks to the steps. */
  user: UserEvent;
  focus(element: HTMLElement): Promise<void>;
  /** Sets a value at once, as the picker of a date, colour or range does. */
  pick(field: HTMLInputElement, value: string): Promise<void>;
}

const devices = new WeakMap<Session, { user: UserEvent; input: Input }>();

/** The user-event session of a fact. */
export function userOf(session: Session): UserEvent {
  return (devices.get(session) ?? connect(session)).user;
}

export function inputOf(session: Session): Input {
  return (devices.get(session) ?? connect(session)).input;
}

function connect(session: Session): { user: UserEvent; input: Input } {
  assertOpen(session);
  const { dispatch, nested } = dispatcher(session);
  // The clipboard is asynchronous, and a gesture is not over until its keys have used it.
  const pending: Promise<unknown>[] = [];
  const finish = async <T>(gesture: () => Promise<T>): Promise<T> => {
    const result = await gesture();
    await Promise.all(pending.splice(0));
    return result;
  };
  const { asyncWrapper, eventWrapper } = getConfig();
  configure({
    asyncWrapper: (gesture) => perform(session, () => finish(gesture)),
    eventWrapper: dispatch,
  });

  const [shared, undo] = withUndo(
    () => userEvent.setup({ document, delay: null, keyboardMap: KEYBOARD }),
    // These may fire during a render, as when an effect moves the focus, where no flush may start.
    (listener) => (event) => nested(() => listener(event)),
  );
  session.cleanups.push(
    undo,
    correctDefaultActions((action) => pending.push(action)),
    completeKeyEvents(),
    syncFieldState(),
    trackFocusVisible(),
    () => configure({ asyncWrapper, eventWrapper }),
  );

  const user = whileOpen(session, shared);
  const input: Input = {
    user: user.setup({ pointerEventsCheck: PointerEventsCheckLevel.Never, applyAccept: false }),
    focus: (element) => perform(session, () => void dispatch(() => element.focus())),
    pick: (field, value) => perform(session, () => setValue(field, value)),
  };
  devices.set(session, { user, input });
  return { user, input };
}

/** Code that outlives its fact, as after a timeout, must not type into the next one's page. */
function whileOpen(session: Session, user: UserEvent): UserEvent {
  const methods = Object.entries(user) as [string, (...args: unknown[]) => unknown][];
  const checked = methods.map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      assertOpen(session);
      return method(...args);
    },
  ]);
  const setup: UserEvent["setup"] = (options) => whileOpen(session, user.setup(options));
  return { ...Object.fromEntries(checked), setup } as UserEvent;
}

interface Dispatcher {
  /** Fires an event and flushes its updates, unless it is the consequence of another event. */
  dispatch(fire: () => unknown): unknown;
  /** Runs code whose events are consequences. */
  nested<T>(work: () => T): T | undefined;
}

function dispatcher(session: Session): Dispatcher {
  let depth = 0;
  const nested: Dispatcher["nested"] = (work) => {
    depth++;
    try {
      return work();
    } catch (error) {
      // A browser reports the error of a listener and goes on with the gesture.
      noteThrown(session, error);
      return undefined;
    } finally {
      depth--;
    }
  };
  const dispatch: Dispatcher["dispatch"] = (fire) => {
    const isUnprevented = nested(fire) ?? true;
    if (depth === 0) nested(() => session.renderer.flushEvent());
    return isUnprevented;
  };
  return { dispatch, nested };
}
