import { waitForRest } from "../../session/rest.ts";
import type { Session } from "../../session/session.ts";
import { notYet, waitUntil, type NotYet } from "../../session/wait.ts";
import { DEFAULT_SETTINGS } from "../../shared/settings.ts";

type Attempt = () => NotYet | undefined | Promise<NotYet | undefined>;

/**
 * Waits until a check holds, and still does once the page has come to rest. That something did not
 * happen is true of any page that has not got round to it yet.
 */
export async function holdsAtRest(session: Session, attempt: Attempt): Promise<void> {
  // A short `timeout` makes a check fail sooner. It must not make one pass sooner.
  const timeout = Math.max(session.settings.timeout, DEFAULT_SETTINGS.timeout);
  await waitUntil(session, async () => {
    const early = await attempt();
    if (early) return early;
    if (await waitForRest(session, { timeout })) return attempt();
    // A page that polls never rests, but each of its requests ends.
    return (await attempt()) ?? (await requestsEnd(session), attempt());
  });
}

function requestsEnd(session: Session): Promise<unknown> {
  const message =
    "A request is still open, and its answer could change the result. Give the step a longer " +
    "`timeout`. To check a loading state, hold the request with a <Respond> below this step.";
  return waitUntil(session, () => session.requests.busy() && notYet(() => message));
}
