import React, { type Context, type ElementType, type ReactNode } from "react";
import ReactDOM from "react-dom";
import type { Layer, MountOptions, Root } from "../adapter.ts";
import { createRoot } from "./client.ts";

// Read so that the plugin does not route its calls: a linked copy of this file looks like project code.
export const createElement: typeof React.createElement = Reflect.get(React, "createElement");

export const IS_REACT_18: boolean = React.version.startsWith("18.");

/** True below a component that is part of an expectation. */
export const Aside: Context<boolean> = React.createContext(false);

/** As the content's first sibling, it mounts before any of the content's refs and effects. */
class CommitProbe extends React.Component<{ onCommit(): void }> {
  override componentDidMount(): void {
    this.props.onCommit();
  }
  override componentDidUpdate(): void {
    this.props.onCommit();
  }
  override render(): null {
    return null;
  }
}

/** Does for React 18 what the root's `onUncaughtError` does for later versions. */
class Boundary extends React.Component<{ onError(error: unknown): void; children?: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }
  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }
  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

export function mount(options: MountOptions): Root {
  const { container, content, layers, aside, onError } = options;
  const root = createRoot(container, { onUncaughtError: onError });

  const Setup = (): ReactNode => content() as ReactNode;
  const Content = (): ReactNode => {
    const probe = createElement(CommitProbe, { onCommit: options.onCommit });
    const tree = createElement(React.Fragment, null, probe, createElement(Setup));
    return aside ? ReactDOM.createPortal(tree, aside) : tree;
  };
  const refresh = (): void => {
    const tree = layers.reduceRight<ReactNode>(surround, createElement(Content));
    const whole = aside ? createElement(Aside.Provider, { value: true }, tree) : tree;
    root.render(IS_REACT_18 ? createElement(Boundary, { onError }, whole) : whole);
  };

  const unmount = (): void => {
    try {
      root.unmount();
    } catch (error) {
      // React 18 throws the error of a clean-up from here.
      onError(error);
    }
  };

  refresh();
  return { refresh, unmount };
}

function surround(children: ReactNode, layer: Layer): ReactNode {
  if ("wrapper" in layer) return createElement(layer.wrapper as ElementType, null, children);
  const { Provider } = layer.context as Context<unknown>;
  return createElement(Provider, { value: layer.value }, children);
}
