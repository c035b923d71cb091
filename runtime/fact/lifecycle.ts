import { collectDoubles } from "../doubles/collect.ts";
import { toLayers } from "../doubles/provide.ts";
import { applyUrl } from "../page/location.ts";
import { openPage } from "../page/page.ts";
import { addMissingBrowserMethods } from "../page/shims.ts";
import { rescueFakedFrames } from "../session/jsdom-frames.ts";
import { unmountSetup } from "../frameworks/mount.ts";
import { noteThrown, openSessions, type FactFile, type Session } from "../session/session.ts";
import { applyFakeTimers, watchTimers } from "../session/timers.ts";
import { catchUncaught } from "../session/uncaught.ts";
import { resetStates } from "../state/state.ts";
import type { ContextProps } from "../tags/props.ts";

/** Opens a session. `contexts` are the context props of the groups and the fact, outermost first. */
export function openSession(file: FactFile, contexts: readonly ContextProps[]): Session {
  const layers = toLayers(contexts);
  const { doubles, calls } = collectDoubles(contexts);
  const innermost = <K extends keyof ContextProps>(key: K): ContextProps[K] =>
    contexts.findLast((context) => context[key] !== undefined)?.[key];

  const cleanups: Session["cleanups"] = [];
  try {
    cleanups.push(applyUrl(innermost("url")), addMissingBrowserMethods());
    const page = openPage();
    cleanups.push(page.close);
    const timers = watchTimers();
    cleanups.push(timers.stop);
    cleanups.push(applyFakeTimers(innermost("fakeTimers")), rescueFakedFrames());
    cleanups.push(file.adapter.begin(doubles));
    const session: Session = {
      ...file,
      page,
      timers,
      layers,
      calls,
      cleanups,
      committed: false,
      onFirstCommit: [],
      hasThrown: false,
      thrown: [],
      faults: [],
      acting: Promise.resolve(),
      closed: false,
    };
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
