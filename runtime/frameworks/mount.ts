import { noteThrown, type Session } from "../session/session.ts";
import { act, settle } from "../session/settle.ts";

export async function mountSetup(session: Session, content: () => unknown): Promise<void> {
  await act(session, () => {
    session.root = session.adapter.mount({
      container: session.page.container,
      content,
      layers: session.layers,
      onCommit() {
        if (session.committed) return;
        session.committed = true;
        for (const listener of session.onFirstCommit) listener();
      },
      onError: (error) => noteThrown(session, error),
    });
  });
  await settle(session);
}

export async function unmountSetup(session: Session): Promise<void> {
  const { root } = session;
  if (!root) return;
  session.root = undefined;
  await act(session, () => root.unmount());
  await settle(session);
}
