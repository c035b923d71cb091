import type { UserEvent } from "@testing-library/user-event";
import type { PageQueries } from "../locate/screen.ts";
import { loadUser } from "../input/load.ts";
import { once } from "../once.ts";
import { misuse } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import { pageOf } from "../page/page.ts";
import { networkOf } from "../doubles/network.ts";

/** What `<Run>`, `<WaitFor>` and `render()` give your code. */
export interface Tools {
  /** Testing Library's queries, on the whole page. */
  screen: PageQueries;
  /** A user-event session, shared with the steps. Each call flushes the updates that it causes. */
  user: UserEvent;
  /** The element that holds the Setup. */
  container: HTMLElement;
  /** The requests made so far, in a fact that has a `<Respond>`. */
  requests: readonly Request[];
}

export interface RunProps {
  /** Your code. It may be async. It is optional only because Vue's JSX does not count children. */
  children?: (tools: Tools) => unknown;
}

const loadScreen = once(() => import("../locate/screen.ts"));

export async function loadTools(session: Session): Promise<Tools> {
  const [{ createScreen }, { userOf }] = await Promise.all([loadScreen(), loadUser()]);
  return {
    screen: createScreen(session),
    // user-event changes the document, so it is only set up for code that asks for it.
    get user() {
      return userOf(session);
    },
    container: pageOf(session).container,
    get requests() {
      const network = networkOf(session);
      // An empty list would let "no request was made" pass without anything having listened.
      if (!network) throw misuse("`requests` are only seen in a fact that has a <Respond>.");
      return network.requests;
    },
  };
}

/** Binds the child of a `<Run>` or `<WaitFor>` to its tools, which are loaded only if it takes them. */
export async function withTools(session: Session, code: unknown): Promise<() => unknown> {
  if (typeof code !== "function") throw misuse("Its child must be a function: {() => …}.");
  if (/^(async\s*)?\(\s*\)\s*=>/.test(String(code))) return code as () => unknown;
  const tools = await loadTools(session);
  return () => (code as (tools: Tools) => unknown)(tools);
}
