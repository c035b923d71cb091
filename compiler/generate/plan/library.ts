import path from "node:path";
import { componentsOf, type Component } from "../source/components.ts";
import type { Modules } from "../source/modules.ts";

/** The project's components, and how they belong together. */
export interface Library {
  componentsIn(file: string): Component[];
  /** The other parts of a compound component, such as `Dialog` and `DialogContent` for `DialogTitle`. */
  kinOf(component: Component): Component[];
  /** The components that may provide a context which this one reads, those that need least first. */
  providersFor(component: Component): Component[];
}

const PROVIDES = /<\w+(?:\.Provider\b|\s+value=)|\bprovide\w*\(/;
const MAKES_CONTEXT = /\bcreateContext\b|\bInjectionKey\b/;

export function createLibrary(files: readonly string[], modules: Modules): Library {
  const componentsIn = remembering((file) => {
    const module = modules.get(file);
    return module ? componentsOf(module) : [];
  });

  /** A file and all that it imports, directly or not. */
  const reachOf = remembering((file) => {
    const reach = new Set([file]);
    for (const each of reach) for (const next of modules.get(each)?.imports ?? []) reach.add(next);
    return reach;
  });

  const kinOf = (component: Component): Component[] => {
    const { file } = component.module;
    const neighbours = files
      .filter((other) => path.dirname(other) === path.dirname(file))
      .map(componentsIn)
      .filter((components) => components.length === 1)
      .flat();
    const own = componentsIn(file);
    const kin =
      own.length > 1 ? own : neighbours.filter(({ name }) => stem(name) === stem(component.name));
    return kin.filter((other) => other !== component);
  };

  let providers: Component[] | undefined;
  const providersFor = (component: Component): Component[] => {
    providers ??= files
      .flatMap(componentsIn)
      .filter(
        ({ body, module }) =>
          body && PROVIDES.test(module.text.slice(body.node.start!, body.node.end!)),
      )
      .sort((a, b) => reachOf(a.module.file).size - reachOf(b.module.file).size);
    const contextsOf = ({ module }: Component): string[] =>
      [module.file, ...module.imports].filter((file) =>
        MAKES_CONTEXT.test(modules.get(file)?.text ?? ""),
      );
    const reach = reachOf(component.module.file);
    return providers.filter(
      (other) => other !== component && contextsOf(other).some((file) => reach.has(file)),
    );
  };

  return { componentsIn, kinOf, providersFor };
}

/** `Tabs`, `Tab` and `TabPanel` have one stem. */
function stem(name: string): string {
  return /^.\P{Lu}*/u.exec(name)![0].replace(/s$/, "");
}

function remembering<T>(compute: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => {
    if (!known.has(file)) known.set(file, compute(file));
    return known.get(file)!;
  };
}
