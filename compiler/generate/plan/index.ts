import type { Project } from "../project.ts";
import type { Component } from "../source/components.ts";
import { traitsOf } from "../source/traits.ts";
import { findUses } from "../source/uses.ts";
import { readProps } from "../types/props.ts";
import { planFor, type Plan } from "./candidates.ts";
import type { Known } from "./elements.ts";
import { packageProviders } from "./packages.ts";
import { keepWellTyped } from "./well-typed.ts";

/** Decides, without running anything, which Setups are worth trying for each component. */
export function planAll(components: readonly Component[], project: Project): Plan[] {
  const { files, modules, library, compile, naming } = project;
  const related = new Map(
    components.map((each) => [each, [library.kinOf(each), library.providersFor(each)] as const]),
  );
  const props = readProps([...new Set([...components, ...[...related.values()].flat(2)])], compile);
  const known = new Map(
    [...props].map(([each, shapes]) => [each, { ...each, shapes, traits: traitsOf(each) }]),
  );
  const knownOf = (list: readonly Component[]): Known[] =>
    list.flatMap((each) => known.get(each) ?? []);
  const uses = findUses(files, modules, library.componentsIn);

  const packages = packageProviders(
    new Set(files.flatMap((file) => modules.get(file)?.imports ?? [])),
  );

  const plans = [...related].flatMap(([each, [kin, providers]]) =>
    knownOf([each]).map((component) =>
      planFor(component, {
        kin: knownOf(kin),
        providers: knownOf(providers),
        uses: uses.get(each) ?? [],
        packages,
      }),
    ),
  );
  keepWellTyped(plans, compile, naming);
  return plans;
}
