import { pageOf } from "../page/page.ts";
import { noteThrown, type Session } from "../session/session.ts";
import { act, settle } from "../session/settle.ts";
import type { Adapter, Layer, Root } from "./adapter.ts";

/** A session's Setup: what it is rendered with, and how far that has come. */
export interface SetupState {
  adapter: Adapter;
  layers: readonly Layer[];
  /** Set from the mounting until the unmounting. */
  root?: Root;
  /** Whether the Setup has reached the DOM, which it has not while it suspends as a whole. */
  committed: boolean;
  onFirstCommit: (() => void)[];
}

const setups = new WeakMap<Session, SetupState>();

export function prepareSetup(session: Session, adapter: Adapter, layers: readonly Layer[]): void {
  setups.set(session, { adapter, layers, committed: false, onFirstCommit: [] });
}

export function setupOf(session: Session): SetupState {
  return setups.get(session)!;
}

export async function mountSetup(session: Session, content: () => unknown): Promise<void> {
  const setup = setupOf(session);
  await act(session, () => {
    setup.root = setup.adapter.mount({
      container: pageOf(session).container,
      content,
      layers: setup.layers,
      onCommit() {
        if (setup.committed) return;
        setup.committed = true;
        for (const listener of setup.onFirstCommit) listener();
      },
      onError: (error) => noteThrown(session, error),
    });
  });
  await settle(session);
}

export async function unmountSetup(session: Session): Promise<void> {
  const setup = setupOf(session);
  const { root } = setup;
  if (!root) return;
  setup.root = undefined;
  await act(session, () => root.unmount());
  await settle(session);
}

/**
 * Whether the page is blank only because the Setup is still to come. It is not once the Setup has
 * crashed, or while a wrapper shows something in its place, such as the fallback of a boundary.
 */
export function awaitsSetup(session: Session): boolean {
  const shows = (node: Node): boolean =>
    node.nodeType === node.ELEMENT_NODE || (node.nodeType === node.TEXT_NODE && !!node.nodeValue);
  return !setupOf(session).committed && !session.hasThrown && !pageOf(session).output().some(shows);
}
