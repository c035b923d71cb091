// The shapes of components and contexts, spelled out so that no framework needs to be installed.

// oxlint-disable-next-line typescript/ban-ts-comment -- only this form of it reaches the .d.ts file
/** @ts-ignore Vue may be absent. An injection key has no shape that would give its type away. */
import type { InjectionKey } from "vue";

/** A component of any supported framework. */
export type Component =
  | ((props: never, ...rest: never[]) => unknown)
  | (abstract new (props: never, ...rest: never[]) => unknown);

type VueComponent<Props> = abstract new (...args: never[]) => { $props: Props };

/** The props that a component takes. */
export type PropsOf<C> =
  C extends VueComponent<infer Props>
    ? Props
    : C extends (props: infer Props, ...rest: never[]) => unknown
      ? Props
      : C extends abstract new (...args: never[]) => { props: infer Props }
        ? Props
        : never;

/** What Vue gives a functional component, and so a stub, beside its props. */
interface VueContext {
  slots: Record<string, ((scope?: object) => never[]) | undefined>;
  emit(event: string, ...values: unknown[]): void;
}

/** What the function of a stub takes after the props. */
export type StubContext<C> =
  C extends VueComponent<unknown>
    ? [context: VueContext]
    : C extends (props: never, context: infer Given) => unknown
      ? Given extends { slots: unknown }
        ? [context: Given]
        : []
      : [];

/** A context of any supported framework. In Vue, that is an injection key. */
export type Context = { Provider: (props: never) => unknown } | symbol | string;

/** The value that a context carries. */
export type ValueOf<C> = C extends { Provider: (props: infer Props) => unknown }
  ? Props extends { value: infer Value }
    ? Value
    : never
  : C extends InjectionKey<infer Value>
    ? Value
    : unknown;
