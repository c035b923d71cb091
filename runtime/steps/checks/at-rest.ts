import { awaitsSetup } from "../../frameworks/mount.ts";
import { waitForRest } from "../../session/rest.ts";
import type { Session } from "../../session/session.ts";
import { notYet, waitUntil, type NotYet } from "../../session/wait.ts";
import { DEFAULT_SETTINGS } from "../../shared/settings.ts";

const SUSPENDED =
  "The Setup has rendered nothing yet, so there is nothing to check. It may be suspended.";

type Attempt = () => NotYet | undefined | Promise<NotYet | undefined>;

/**
 * Waits until a check holds, and still does once the page has come to rest. That something did not
 * happen is true of any page that has not got round to it yet.
 */
export async function holdsAtRest(session: Session, attempt: Attempt): Promise<void> {
  // A short `timeout` makes a check fail sooner. It must not make one pass sooner.
  const timeout = Math.max(session.settings.timeout, DEFAULT_SETTINGS.timeout);
  await waitUntil(session, async () => {
    const early = awaitsSetup(session) ? notYet(() => SUSPENDED) : await attempt();
    if (early) return early;
    // A page that polls never rests, but each of its requests ends.
    if (!(await waitForRest(session, { timeout }))) await requestsEnd(session);
    return attempt();
  });
}

function requestsEnd(session: Session): Promise<unknown> {
  const message =
    "A request is still open, and its answer could change the result. Give the step a longer " +
    "`timeout`. To check a loading state, hold the request with a <Respond> below this step.";
  return waitUntil(session, () => session.requests.busy() && notYet(() => message));
}
