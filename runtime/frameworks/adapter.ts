import type { Renderer } from "../session/session.ts";

/** All that the runtime knows of a framework. Each adapter module exports one as `adapter`. */
export interface Adapter extends Renderer {
  /**
   * Renders into a container, but not before it has returned: `state()` needs the root from the
   * first render on. The runtime calls this, and the root's methods, inside `act`.
   */
  mount(options: MountOptions): Root;
  /** Readies the framework for one fact and applies its doubles. Returns a function that undoes it. */
  begin(doubles: Doubles): () => void;
  /**
   * Called before the imports of a file that uses stubs, so that elements made while its modules
   * load can be stubbed later. Returns a function that undoes it.
   */
  expectStubs?(): () => void;
  /** Whether `provide()` takes this as a context. By default, it must have a `Provider`. */
  isContext?(value: unknown): boolean;
  /** Attributes that the framework adds by itself. They are the default of `ignore.attributes`. */
  ownAttributes?: RegExp[];
}

/** Something around the content: a component that takes children, or a context value. */
export type Layer = { wrapper: unknown } | { context: unknown; value: unknown };

export interface MountOptions {
  container: Element;
  /** The body of a component. */
  content: () => unknown;
  /** Outermost first. */
  layers: readonly Layer[];
  /**
   * Set for a component inside an expectation. Only the content goes in here, without the markup
   * of the wrappers, and stubs do not record its renders.
   */
  aside?: Element;
  /** Called when the content is in the DOM, before its effects run: at first, and on `refresh()`. */
  onCommit(): void;
  /** Takes an error that no boundary caught, where `act` does not reject with it. */
  onError(error: unknown): void;
}

export interface Root {
  /** Renders the content again, keeping the state of its components. */
  refresh(): void;
  /**
   * Called on each read of a `state()`, so that a change can reach the component that reads.
   * `read` gives the value that was read, as it is at the time.
   */
  track?(read: () => unknown): void;
  unmount(): void;
}

export interface Replacement {
  /** Notes the props of one render. */
  record(props: unknown): void;
  /** What to render instead. A spy has none: it renders the real component. */
  render: ((props: never, context?: never) => unknown) | undefined;
}

export interface Doubles {
  /** By the component that is replaced. */
  stubs: ReadonlyMap<unknown, Replacement>;
  /** Gives the same value each time it is asked for one context, and `undefined` for "no answer". */
  fallback: ((context: unknown) => unknown) | undefined;
}
