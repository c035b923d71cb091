// The shapes of components and contexts, spelled out so that no framework needs to be installed.

/** A component of any supported framework. */
export type Component =
  | ((props: never, ...rest: never[]) => unknown)
  | (abstract new (props: never, ...rest: never[]) => unknown);

/** The props that a component takes. */
export type PropsOf<C> = C extends (props: infer Props, ...rest: never[]) => unknown
  ? Props
  : C extends abstract new (...args: never[]) => { props: infer Props }
    ? Props
    : never;

/** A context of any supported framework. */
export type Context = { Provider: (props: never) => unknown };

/** The value that a context carries. */
export type ValueOf<C> = C extends { Provider: (props: infer Props) => unknown }
  ? Props extends { value: infer Value }
    ? Value
    : never
  : never;
