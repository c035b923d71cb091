import { loadUser } from "../input/load.ts";
import { once } from "../once.ts";
import { misuse } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Tools } from "../tags/props.ts";

const loadScreen = once(() => import("../locate/screen.ts"));

export async function loadTools(session: Session): Promise<Tools> {
  const [{ createScreen }, { userOf }] = await Promise.all([loadScreen(), loadUser()]);
  return {
    screen: createScreen(session),
    // user-event changes the document, so it is only set up for code that asks for it.
    get user() {
      return userOf(session);
    },
    container: session.page.container,
    get requests() {
      // An empty list would let "no request was made" pass without anything having listened.
      if (!session.network)
        throw misuse("`requests` are only seen in a fact that has a <Respond>.");
      return session.network.requests;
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
