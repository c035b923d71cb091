import type { Context, ElementType, ReactNode } from "react";
import type { Layer, MountOptions, Root } from "../adapter.ts";
import { createElement, createPortal, createRoot, React } from "./client.ts";
import { trackReaders } from "./state-readers.ts";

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
  const readers = trackReaders(container);

  const Setup = (): ReactNode => {
    const node = content() as ReactNode;
    // React runs effects twice only in a <StrictMode> that is the top of what a commit adds.
    const [isReady, setReady] = React.useState(!isStrictMode(Object(node).type));
    React.useLayoutEffect(() => void (isReady || setReady(true)), [isReady]);
    const probe = createElement(CommitProbe, { onCommit: options.onCommit });
    const tree = isReady && createElement(React.Fragment, null, probe, node);
    return aside ? createPortal(tree, aside) : tree;
  };
  const refresh = (): void => {
    let tree = readers.surround(layers.reduceRight<ReactNode>(surround, createElement(Setup)));
    if (aside) tree = createElement(Aside.Provider, { value: true }, tree);
    if (IS_REACT_18) tree = createElement(Boundary, { onError }, tree);
    const isStrict = layers.some((layer) => "wrapper" in layer && isStrictMode(layer.wrapper));
    root.render(isStrict ? createElement(React.StrictMode, null, tree) : tree);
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
  return { refresh, unmount, track: readers.track };
}

function surround(children: ReactNode, layer: Layer): ReactNode {
  if ("wrapper" in layer) return createElement(layer.wrapper as ElementType, null, children);
  const { Provider } = layer.context as Context<unknown>;
  return createElement(Provider, { value: layer.value }, children);
}

function isStrictMode(type: unknown): boolean {
  return type === React.StrictMode;
}
