import React, { type Context, type ElementType, type ReactNode } from "react";
import ReactDOM from "react-dom";
import ReactDOMClient from "react-dom/client";
import type { Layer, MountOptions, Root } from "../adapter.ts";

// Read so that the plugin does not route its calls: a linked copy of this file looks like project code.
export const createElement: typeof React.createElement = Reflect.get(React, "createElement");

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

export function mount(options: MountOptions): Root {
  const { container, content, layers, aside } = options;
  const root = ReactDOMClient.createRoot(container, { onUncaughtError: options.onError });

  const Setup = (): ReactNode => content() as ReactNode;
  const Content = (): ReactNode => {
    const probe = createElement(CommitProbe, { onCommit: options.onCommit });
    const tree = createElement(React.Fragment, null, probe, createElement(Setup));
    return aside ? ReactDOM.createPortal(tree, aside) : tree;
  };
  const refresh = (): void => {
    const tree = layers.reduceRight<ReactNode>(surround, createElement(Content));
    root.render(aside ? createElement(Aside.Provider, { value: true }, tree) : tree);
  };

  refresh();
  return { refresh, unmount: () => root.unmount() };
}

function surround(children: ReactNode, layer: Layer): ReactNode {
  if ("wrapper" in layer) return createElement(layer.wrapper as ElementType, null, children);
  const { Provider } = layer.context as Context<unknown>;
  return createElement(Provider, { value: layer.value }, children);
}
