import {
  catchError,
  createComponent,
  createContext,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  getListener,
  on,
  type Context,
  type JSX,
  type ParentComponent,
} from "solid-js";
import { insert } from "solid-js/web";
import type { Layer, MountOptions, Root } from "../adapter.ts";
import { renderSoon } from "../next-task.ts";

type View = () => JSX.Element;

/** True below a component that is part of an expectation. */
export const Aside: Context<boolean> = createContext(false);

export function mount(options: MountOptions): Root {
  const { container, content, layers, aside, onCommit, onError } = options;
  const [refreshed, refresh] = createSignal(undefined, { equals: false });

  const Setup = (): JSX.Element => content() as JSX.Element;
  const Content = (): JSX.Element => {
    // Effects run in the order of their making, so this one comes before the content's.
    createEffect(on(refreshed, onCommit));
    if (!aside) return createComponent(Setup, {});
    insert(aside, createMemo(on(refreshed, () => createComponent(Setup, {}))));
    return null;
  };
  const outermost = aside ? [{ context: Aside, value: true }] : [];
  const view = [...outermost, ...layers].reduceRight(surround, () => createComponent(Content, {}));

  let dispose: (() => void) | undefined;
  renderSoon(() => {
    createRoot((disposeRoot) => {
      dispose = disposeRoot;
      catchError(() => insert(container, view()), onError);
    });
  }, onError);

  return {
    refresh,
    track(read) {
      // Through a memo, so that a change elsewhere does not make a list or a branch afresh.
      if (getListener()) createMemo(on(refreshed, read))();
    },
    unmount() {
      try {
        dispose?.();
      } catch (error) {
        onError(error);
      }
      container.textContent = "";
    },
  };
}

function surround(inner: View, layer: Layer): View {
  const [component, props] =
    "wrapper" in layer
      ? [layer.wrapper, {}]
      : [(layer.context as Context<unknown>).Provider, { value: layer.value }];
  return () =>
    createComponent(component as ParentComponent, {
      ...props,
      get children() {
        return inner();
      },
    });
}
