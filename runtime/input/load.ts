import { once } from "../once.ts";
import type { Session } from "../session/session.ts";
import type { Input } from "./user.ts";

export const loadUser = once(() => import("./user.ts"));

/** Loads user-event, which a file of static facts never needs. */
export async function loadInput(session: Session): Promise<Input> {
  return (await loadUser()).inputOf(session);
}
