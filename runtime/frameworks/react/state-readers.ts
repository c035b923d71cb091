// Rendering the Setup again does not reach a component behind `memo()`, and the React Compiler
// takes a `state()` for a constant. So a component that reads one is subscribed to its changes.
import type { ReactNode } from "react";
import { createElement, React } from "./client.ts";
import { currentDispatcher, dropMemoCache, renderingContainer } from "./internals.ts";

/** Has a new value in each render of the root. */
const Changes = React.createContext({});

export interface StateReaders {
  /** Puts the root's tree below a new value of the context that readers subscribe to. */
  surround(tree: ReactNode): ReactNode;
  /** Subscribes the component that is rendering, if one of this root is. */
  track(): void;
}

export function trackReaders(container: Element): StateReaders {
  let subscribe: ((context: unknown) => unknown) | undefined;
  function Top({ children }: { children?: ReactNode }): ReactNode {
    // It is taken here, because the one that is current in a `useMemo()` callback would warn.
    subscribe = currentDispatcher()?.readContext;
    return createElement(Changes.Provider, { value: {} }, children);
  }
  return {
    surround: (tree) => createElement(Top, null, tree),
    track() {
      if (renderingContainer() !== container) return;
      subscribe?.(Changes);
      dropMemoCache();
    },
  };
}
