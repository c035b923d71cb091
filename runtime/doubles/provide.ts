import type { Layer } from "../frameworks/adapter.ts";
import type { Context, ValueOf } from "../frameworks/types.ts";
import { misuse } from "../session/failure.ts";
import { latestFile } from "../frameworks/fact-file.ts";
import type { DoubleProps } from "./props.ts";
import { describeValue, isComponent } from "./describe-value.ts";
import { readList } from "./list-prop.ts";

/** A context with its value, for the `services` prop. `provide()` makes one. */
export interface Service {
  readonly context: unknown;
  readonly value: unknown;
}

/**
 * Pairs a context with a value of its type, for the `services` prop.
 *
 * @example
 * <Fact services={[provide(ThemeContext, "dark")]}>…</Fact>
 */
export function provide<C extends Context>(context: C, value: NoInfer<ValueOf<C>>): Service {
  if (!isContext(context)) {
    throw new TypeError(
      `provide() takes a context first, as createContext() returns it, but got ${describeValue(context)}.`,
    );
  }
  return { context, value };
}

/** What goes around a Setup, outermost first. `contexts` are those of the groups and the fact. */
export function toLayers(contexts: readonly DoubleProps[]): Layer[] {
  const levels = contexts.map(({ wrapper, services }) => ({
    wrapper: readWrapper(wrapper),
    services: readList("services", services, isService, "provide(ThemeContext, value)"),
  }));
  const values = new Map(
    levels.flatMap(({ services }) => services.map(({ context, value }) => [context, value])),
  );
  const layerOf = (context: unknown): Layer => ({ context, value: values.get(context) });

  // Outside everything, so that wrappers can read them.
  const layers = [...values.keys()].map(layerOf);
  let isWrapped = false;
  for (const { wrapper, services } of levels) {
    if (wrapper) layers.push({ wrapper });
    isWrapped ||= Boolean(wrapper);
    // And again inside, so that a service beats a provider in a wrapper.
    if (isWrapped) layers.push(...services.map(({ context }) => layerOf(context)));
  }
  return layers;
}

function readWrapper(wrapper: unknown): unknown {
  // React's built-in components, such as StrictMode, are symbols.
  if (wrapper === undefined || typeof wrapper === "symbol" || isComponent(wrapper)) return wrapper;
  throw misuse(
    `\`wrapper\` must be a component that renders its children, but is ${describeValue(wrapper)}. ` +
      "Write wrapper={Providers}.",
  );
}

function isContext(value: unknown): boolean {
  return latestFile()?.adapter.isContext?.(value) ?? "Provider" in Object(value);
}

function isService(value: unknown): value is Service {
  return isContext((Object(value) as Partial<Service>).context);
}
