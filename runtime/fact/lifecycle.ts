import { collectDoubles } from "../doubles/collect.ts";
import { toLayers } from "../doubles/provide.ts";
import { observerOf } from "../observer.ts";
import { applyUrl } from "../page/location.ts";
import { openPage } from "../page/page.ts";
import { addMissingBrowserMethods } from "../page/shims.ts";
import { rescueFakedFrames } from "../session/jsdom-frames.ts";
import { prepareSetup, unmountSetup } from "../frameworks/mount.ts";
import { watchRequests } from "../session/requests.ts";
import { noteThrown, openSessions, type Session } from "../session/session.ts";
import { applyFakeTimers, watchTimers } from "../session/timers.ts";
import { catchUncaught } from "../session/uncaught.ts";
import { resetStates } from "../state/state.ts";
import type { ContextProps } from "./context-props.ts";
import type { FactFile } from "../frameworks/fact-file.ts";

/** Opens a session. `contexts` are the context props of the groups and the fact, outermost first. */
export function openSession(file: FactFile, contexts: readonly ContextProps[]): Session {
  const { adapter, settings } = file;
  const layers = toLayers(contexts);
  const innermost = <K extends keyof ContextProps>(key: K): ContextProps[K] =>
    contexts.findLast((context) => context[key] !== undefined)?.[key];

  const cleanups: Session["cleanups"] = [];
  try {
    cleanups.push(applyUrl(innermost("url")), addMissingBrowserMethods());
    const timers = watchTimers();
    const requests = watchRequests();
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
    cleanups.push(applyFakeTimers(innermost("fakeTimers")), rescueFakedFrames());
    cleanups.push(adapter.begin(doubles));
    prepareSetup(session, adapter, layers);
    cleanups.push(catchUncaught((error) => noteThrown(session, error)));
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
