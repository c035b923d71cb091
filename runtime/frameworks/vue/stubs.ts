import {
  camelize,
  defineComponent,
  mergeProps,
  toRaw,
  transformVNodeArgs,
  type ComponentInternalInstance,
  type ComponentOptions,
  type VNode,
  type VNodeChild,
} from "vue";
import type { Doubles, Replacement } from "../adapter.ts";
import { isBeingReplaced, renderInPlaceOf } from "../replacing.ts";
import { asideApps } from "./mount.ts";

type Props = Record<string, unknown>;

/** Steps in wherever an element is made, be it by JSX, `h()` or a template. Returns a function that undoes it. */
export function applyStubs(stubs: Doubles["stubs"]): () => void {
  const doubles = new Map(
    [...stubs].map(([real, { record, render }]) => [
      real,
      { type: render ? standIn(real, render) : real, hooks: recordingHooks(record) },
    ]),
  );
  transformVNodeArgs((args) => {
    const [type, props, ...rest] = args;
    const double = isBeingReplaced(type) ? undefined : doubles.get(toRaw(type));
    if (!double) return args;
    return [double.type as typeof type, mergeProps(props ?? {}, double.hooks), ...rest];
  });
  return () => transformVNodeArgs();
}

/** These leave the component as it is, so a spy keeps its refs and its name. */
function recordingHooks(record: Replacement["record"]): Props {
  const onRender = (element: VNode, previous?: VNode | null): void => {
    const instance = element.component!;
    // The element stays the same when a component renders again by itself.
    if (element !== previous && !asideApps.has(instance.appContext.app)) record(propsOf(instance));
  };
  return { onVnodeMounted: onRender, onVnodeUpdated: onRender };
}

function standIn(real: unknown, render: NonNullable<Replacement["render"]>): object {
  const { name, __name, props } = real as ComponentOptions;
  return defineComponent({
    name: name ?? __name,
    props: props as string[],
    inheritAttrs: false,
    render(): VNodeChild {
      const context = { attrs: this.$attrs, slots: this.$slots, emit: this.$emit };
      const given = propsOf(this.$);
      return renderInPlaceOf(real, () => render(given as never, context as never) as VNodeChild);
    },
  });
}

/** What the parent gave, listeners too. A declared prop has its own name and type: `dense` is true. */
function propsOf({ vnode, props }: ComponentInternalInstance): Props {
  const given = Object.entries<unknown>(vnode.props ?? {})
    .filter(([key]) => !/^(?:key|ref|ref_for|ref_key|onVnode.*)$/.test(key))
    .map(([key, value]) => {
      const name = camelize(key);
      return Object.hasOwn(props, name) ? [name, props[name]] : [key, value];
    });
  return Object.fromEntries(given) as Props;
}
