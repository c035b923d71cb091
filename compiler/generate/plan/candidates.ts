import { element, literal, type Element, type Setup } from "../code.ts";
import type { Use } from "../source/uses.ts";
import { sampleContent, sampleText } from "../types/words.ts";
import { ANATOMIES, containersOf } from "./anatomy.ts";
import {
  assemble,
  bare,
  htmlParents,
  sampleChildren,
  selecting,
  takesChildren,
  withRequired,
  type Known,
} from "./elements.ts";
import { isTriggerOf, setupsFromUses } from "./from-uses.ts";

import { variantsOf, type Variant } from "./variants.ts";

export interface Candidate extends Setup {
  variants: Variant[];
}

/** What is tried for one component. */
export interface Plan {
  component: Known;
  /** Best first. */
  candidates: Candidate[];
  /** What a candidate may need around it, outermost first. */
  parents: Element[];
  /** Why there is no candidate. */
  typeError?: string;
}

export interface Surroundings {
  kin: Known[];
  providers: Known[];
  uses: Use[];
  /** The providers of the packages that the project uses. */
  packages: Element[];
}

export function planFor(component: Known, { kin, providers, uses, packages }: Surroundings): Plan {
  const subjects = [
    ...assembled(component, kin),
    { ...bare(component), children: sampleChildren(component, kin) },
    { ...bare(component, "all"), children: sampleChildren(component, kin) },
    bare(component),
    // A portal, or a slot that passes its props on, needs an element.
    ...(takesChildren(component)
      ? [{ ...bare(component), children: [element("p", [sampleContent("")])] }]
      : []),
  ];
  const parents = htmlParents(component.traits.root, kin);
  const setups = [
    ...setupsFromUses(component, kin, uses),
    ...subjects.map((subject) => ({ parents, subject })),
  ];
  const distinct = new Map(
    setups.map((setup) => [
      JSON.stringify(setup, (_, value: unknown) => (value instanceof Map ? [...value] : value)),
      setup,
    ]),
  );

  const containers = containersOf(component, kin) as Known[];
  const around = [...providers.filter((each) => !containers.includes(each)), ...containers];
  return {
    component,
    candidates: [...distinct.values()].map((setup) => ({
      ...setup,
      variants: variantsOf(component, setup.subject),
    })),
    parents: [
      ...packages,
      ...around.filter(takesChildren).map((parent) => asParent(parent, component)),
    ],
  };
}

/** A root with its usual parts in it. */
function assembled(root: Known, kin: readonly Known[]): Element[] {
  return ANATOMIES.flatMap((anatomy) => {
    const children = takesChildren(root) && assemble(anatomy, root, kin);
    return children ? selecting({ ...bare(root), children }, root, children) : [];
  });
}

function asParent(parent: Known, component: Known): Element {
  if (isTriggerOf(component, parent))
    return element(parent.tag, [], withRequired(new Map(), parent.shapes));
  // Whichever part takes the `value`, it gets this sample.
  const inside = element(component.tag, [], [["value", literal(sampleText(["value"], 0))]]);
  return selecting(bare(parent, "none"), parent, [inside]);
}
