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

  /** The components of a folder that have a file to themselves, those with short names first. */
  const singlesIn = remembering((folder) =>
    files
      .filter((file) => path.dirname(file) === folder)
      .map(componentsIn)
      .flatMap((components) => (components.length === 1 ? components : []))
      .sort((a, b) => a.name.length - b.name.length),
  );

  const kinOf = (component: Component): Component[] => {
    const { file } = component.module;
    let family = componentsIn(file);
    if (family.length === 1) {
      const singles = singlesIn(path.dirname(file));
      const root = singles.find((each) => belongsTo(component, each)) ?? component;
      family = singles.filter((each) => belongsTo(each, root));
    }
    return family.filter((other) => other !== component);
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

/** `Tab`, `TabPanel` and `TabsList` belong to `Tabs`, but `Table` does not. */
function belongsTo({ name }: Component, root: Component): boolean {
  const stem = root.name.replace(/s?(?:Root)?$/, "");
  return name.startsWith(stem) && /^s?(?:\p{Lu}|$)/u.test(name.slice(stem.length));
}

function remembering<T>(compute: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => {
    if (!known.has(file)) known.set(file, compute(file));
    return known.get(file)!;
  };
}
