import { onTestFinished } from "vitest";
import { closeSession, openSession } from "./fact/lifecycle.ts";
import { ensureDom } from "./page/ensure-dom.ts";
import { latestFile } from "./frameworks/fact-file.ts";
import { mountSetup, unmountSetup } from "./frameworks/mount.ts";
import { throwIfFailed, type Session } from "./session/session.ts";
import { loadTools } from "./steps/tools.ts";
import type { ContextProps } from "./fact/context-props.ts";
import type { Tools } from "./steps/tools.ts";

/** What `render()` gives: the tools of a `<Run>`, and a way to unmount. */
export interface Rendered extends Tools {
  /** Unmounts now, so that clean-up can be checked. The end of the test does so anyway. */
  readonly unmount: () => Promise<void>;
}

/**
 * Renders in a plain test, with the engine and the context props of a fact. It cleans up after
 * the test, and an error that a component throws fails the test.
 *
 * @example
 * const { screen, user } = await render(() => <Counter />, { wrapper: Providers });
 */
export async function render(
  content: () => unknown,
  context: ContextProps = {},
): Promise<Rendered> {
  if (typeof content !== "function") {
    throw new TypeError(
      "render() takes a function, so that it can render again: render(() => <App />).",
    );
  }
  const file = latestFile();
  if (!file) {
    throw new Error(
      'render() needs the facts() plugin from "vitest-facts/vite" in your Vite or Vitest config, ' +
        'and must be imported straight from "vitest-facts".',
    );
  }
  onTestFinished(await ensureDom());
  const session = openSession(file, [context]);
  onTestFinished(async () => {
    await closeSession(session);
    throwOnce(session);
  });

  const tools = await loadTools(session);
  await mountSetup(session, content);
  throwOnce(session);
  const unmount = async (): Promise<void> => {
    await unmountSetup(session);
    throwOnce(session);
  };
  return Object.assign(tools, { unmount });
}

/** A test that expects the error must not fail with it again when it ends. */
function throwOnce(session: Session): void {
  try {
    throwIfFailed(session);
  } finally {
    session.thrown.length = 0;
  }
}
