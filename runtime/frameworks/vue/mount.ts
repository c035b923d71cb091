import {
  createApp,
  createTextVNode,
  defineComponent,
  h,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  Teleport,
  triggerRef,
  type App,
  type Component,
  type VNodeChild,
} from "vue";
import type { Layer, MountOptions, Root } from "../adapter.ts";
import { renderSoon } from "../next-task.ts";
import { serverBuildError } from "./client-build.ts";

type View = () => VNodeChild;

/** The apps that render a component of an expectation. */
export const asideApps: WeakSet<App> = new WeakSet();

export function mount(options: MountOptions): Root {
  const { container, content, layers, aside, onCommit, onError } = options;
  const refreshed = shallowRef();
  const track = (): void => void refreshed.value;

  // As the content's first sibling, it is mounted before any of the content's hooks run.
  const CommitProbe = defineComponent(() => {
    onMounted(onCommit);
    onUpdated(onCommit);
    return () => (track(), createTextVNode(""));
  });
  const Setup = (): VNodeChild => (track(), content() as VNodeChild);
  const view = layers.reduceRight<View>(surround, () => {
    const tree = [h(CommitProbe), h(Setup)];
    return aside ? h(Teleport, { to: aside }, tree) : tree;
  });

  const app = createApp({ name: "Fact", render: view });
  app.config.errorHandler = (error, instance) => onError(serverBuildError(instance) ?? error);
  if (aside) asideApps.add(app);
  renderSoon(() => app.mount(container), onError);
  return { refresh: () => triggerRef(refreshed), track, unmount: () => app.unmount() };
}

function surround(inner: View, layer: Layer): View {
  if ("wrapper" in layer) return () => h(layer.wrapper as Component, null, { default: inner });
  const Service = defineComponent(() => {
    provide(layer.context as string, layer.value);
    return inner;
  });
  return () => h(Service);
}
