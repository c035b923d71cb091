import { once } from "../../../once.ts";
import type { Session } from "../../../session/session.ts";
import { loadInput } from "../../../input/load.ts";

const load = once(() => import("./fire.ts"));

/** Loads what sends single events. Those are flushed by the session's input, so it connects that. */
export async function loadEvents(session: Session): ReturnType<typeof load> {
  await loadInput(session);
  return load();
}
