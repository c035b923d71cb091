import {
  Component,
  createContext,
  createElement,
  render,
  type ComponentChildren,
  type ComponentType,
  type Context,
} from "preact";
import { useLayoutEffect, useReducer } from "preact/hooks";
import type { Layer, MountOptions, Root } from "../adapter.ts";
import { renderSoon } from "../next-task.ts";
import { exclusively } from "./scheduler.ts";

type Reporting = Pick<MountOptions, "onError">;

const NO_SUSPENSE =
  "A component suspended with no <Suspense> around it. Put one in the Setup or in a `wrapper`.";

/** True below a component that is part of an expectation. */
export const Aside: Context<boolean> = createContext(false);

export function mount(options: MountOptions): Root {
  const { container, content, layers, aside, onCommit, onError } = options;

  const Setup = (): ComponentChildren => content() as ComponentChildren;
  const Content = (): ComponentChildren => {
    const tree = [createElement(CommitProbe, { onCommit }), createElement(Setup, null)];
    return aside ? createElement(Portal, { into: aside, onError }, ...tree) : tree;
  };
  let refresh: (() => void) | undefined;
  const Top = (): ComponentChildren => {
    [, refresh] = useReducer<object, void>(() => ({}), {});
    const tree = layers.reduceRight<ComponentChildren>(surround, createElement(Content, null));
    return aside ? createElement(Aside.Provider, { value: true }, tree) : tree;
  };

  const top = createElement(Boundary, { onError }, createElement(Top, null));
  renderSoon(() => exclusively(() => render(top, container)), onError);
  return { refresh: () => refresh?.(), unmount: () => exclusively(() => render(null, container)) };
}

function surround(children: ComponentChildren, layer: Layer): ComponentChildren {
  if ("wrapper" in layer) return createElement(layer.wrapper as ComponentType, null, children);
  const { Provider } = layer.context as Context<unknown>;
  return createElement(Provider, { value: layer.value }, children);
}

/** As the content's first sibling, it runs its effect before any of the content's. */
function CommitProbe({ onCommit }: Pick<MountOptions, "onCommit">): null {
  useLayoutEffect(() => void onCommit());
  return null;
}

/** An error that escaped from a render would leave Preact's queue, which all roots share, stuck. */
class Boundary extends Component<Reporting, { hasFailed?: boolean }> {
  override componentDidCatch(error: unknown): void {
    const isPromise = typeof (error as PromiseLike<unknown> | undefined)?.then === "function";
    this.props.onError(isPromise ? new Error(NO_SUSPENSE) : error);
    this.setState({ hasFailed: true });
  }
  override render(): ComponentChildren {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** Preact 10 has portals only in preact/compat, and loading that changes how all elements behave. */
class Portal extends Component<Reporting & { into: Element }> {
  override componentDidMount(): void {
    const { into, onError, children } = this.props;
    const guarded = createElement(Boundary, { onError }, children);
    render(createElement(Contexts, { all: this.context as object }, guarded), into);
  }
  override componentDidUpdate(): void {
    this.componentDidMount();
  }
  override componentWillUnmount(): void {
    render(null, this.props.into);
  }
  override render(): null {
    return null;
  }
}

class Contexts extends Component<{ all: object }> {
  override getChildContext(): object {
    return this.props.all;
  }
  override render(): ComponentChildren {
    return this.props.children;
  }
}
