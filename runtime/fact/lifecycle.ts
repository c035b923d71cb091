import { collectDoubles } from "../doubles/collect.ts";
import { toLayers } from "../doubles/provide.ts";
import type { FactFile } from "../frameworks/fact-file.ts";
import { prepareSetup, unmountSetup } from "../frameworks/mount.ts";
import { observerOf } from "../observer.ts";
import { rescueFakedFrames, startsFrameClock } from "../page/jsdom-frames.ts";
import { applyUrl } from "../page/location.ts";
import { openPage, setAsideAdditions } from "../page/page.ts";
import { undoAll } from "../patch.ts";
import { applyFakeTimers } from "../session/fake-timers.ts";
import { isFromLeftover, runLeftover } from "../session/leftovers.ts";
import { watchRequests, wrapRequests } from "../session/requests.ts";
import { noteThrown, openSessions, type Session } from "../session/session.ts";
import { watchTimers, type TimerOptions } from "../session/timers.ts";
import { catchUncaught } from "../session/uncaught.ts";
import { windDown } from "../session/wind-down.ts";
import { resetStates } from "../state/state.ts";
import type { ContextProps } from "./context-props.ts";
import { prepareDom } from "./prepare-dom.ts";

const TIMER_OPTIONS: TimerOptions = { runLate, isDomInterval: startsFrameClock };

/** Opens a session. `contexts` are the context props of the groups and the fact, outermost first. */
export function openSession(file: FactFile, contexts: readonly ContextProps[]): Session {
  const { adapter, settings } = file;
  const layers = toLayers(contexts);
  const innermost = <K extends keyof ContextProps>(key: K): ContextProps[K] =>
    contexts.findLast((context) => context[key] !== undefined)?.[key];

  const cleanups: Session["cleanups"] = [];
  try {
    cleanups.push(applyUrl(innermost("url")), prepareDom());
    const timers = watchTimers(TIMER_OPTIONS);
    const requests = watchRequests(runLate);
    cleanups.push(timers.stop, requests.stop);
    const session: Session = {
      settings,
      renderer: adapter,
      timers,
      requests,
      cleanups,
      hasThrown: false,
      thrown: [],
      faults: [],
      acting: Promise.resolve(),
      closed: false,
    };
    const doubles = collectDoubles(session, contexts);
    cleanups.push(openPage(session));
    const clock = applyFakeTimers(innermost("fakeTimers"));
    cleanups.push(clock.restore, rescueFakedFrames());
    cleanups.push(adapter.begin(doubles));
    prepareSetup(session, adapter, layers);
    cleanups.push(catchUncaught((error) => isFromLeftover(error) || noteThrown(session, error)));
    cleanups.push(() => windDown(session, clock));
    openSessions.push(session);
    return session;
  } catch (error) {
    for (const cleanup of cleanups.toReversed()) cleanup();
    throw error;
  }
}

/** Unmounts and undoes everything. What goes wrong on the way is noted in `session.thrown`. */
export async function closeSession(session: Session): Promise<void> {
  if (session.closed) return;
  session.closed = true;
  observerOf(session)?.onClose();
  const unmount = (): Promise<void> => unmountSetup(session);
  for (const cleanup of [unmount, () => session.acting, ...session.cleanups.toReversed()]) {
    try {
      await cleanup();
    } catch (error) {
      noteThrown(session, error);
    }
  }
  openSessions.splice(openSessions.indexOf(session), 1);
  if (openSessions.length === 0) resetStates();
}

/**
 * Runs work that has outlived its fact. The timers that it starts are leftovers too, its requests
 * reach no server, and what it adds to the page is taken out again.
 */
function runLate(work: () => unknown): void {
  runLeftover(work, () =>
    undoAll([watchTimers(TIMER_OPTIONS).stop, wrapRequests(), setAsideAdditions()]),
  );
}
