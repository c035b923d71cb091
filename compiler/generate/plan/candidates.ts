import { element, literal, type Element, type Setup } from "../code.ts";
import type { Use } from "../source/uses.ts";
import { sampleText } from "../types/words.ts";
import { ANATOMIES, containersOf, rootOf } from "./anatomy.ts";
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
  /** The one among those that is the root of its family. */
  root: Element | undefined;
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

/** How many of its kin, and how many providers, a component is tried in. */
const MAX_PARENTS = 12;

export function planFor(component: Known, { kin, providers, uses, packages }: Surroundings): Plan {
  const children = sampleChildren(component, kin);
  const sampled = [
    { ...bare(component), children },
    { ...bare(component, "all"), children },
    bare(component),
    // A portal, or a slot that passes its props on, needs an element.
    { ...bare(component), children: children.map((child) => element("p", [child])) },
  ];
  const parents = htmlParents(component.traits.root, kin);
  const placed = (subject: Element): Setup => ({ parents, subject });
  const used = setupsFromUses(component, kin, uses);
  const setups = [
    ...used.filter(({ isWhole }) => isWhole),
    ...assembled(component, kin).map(placed),
    ...used.filter(({ isWhole }) => !isWhole),
    ...sampled.map(placed),
  ];
  const distinct = new Map(setups.map((setup) => [keyOf(setup), setup]));

  const containers = containersOf(component, kin).filter(takesChildren).slice(0, MAX_PARENTS);
  const others = providers.filter((each) => takesChildren(each) && !containers.includes(each));
  const around = [...others.slice(0, MAX_PARENTS), ...containers];
  const offered = around.map((parent) => asParent(parent, component));
  return {
    component,
    candidates: [...distinct.values()].map((setup) => ({
      ...setup,
      variants: variantsOf(component, setup.subject),
    })),
    parents: [...packages, ...offered],
    root: offered[around.indexOf(rootOf([component, ...kin]))],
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

function keyOf({ parents, subject }: Setup): string {
  return JSON.stringify([parents, subject], (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
}
