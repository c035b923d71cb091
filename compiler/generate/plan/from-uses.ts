import { isElement, spell, type Child, type Element, type Setup } from "../code.ts";
import type { Component } from "../source/components.ts";
import type { Use } from "../source/uses.ts";
import {
  htmlParents,
  opening,
  sampleChildren,
  selecting,
  withRequired,
  type Known,
} from "./elements.ts";
import { variedProps } from "./variants.ts";

/** How many of a component's uses are tried. */
const MAX_USES = 2;

/** A use with more elements is a page, and not an example of its outermost component. */
const MAX_ELEMENTS = 16;

/** Setups made of the places where the project writes a component, the most complete first. */
export function setupsFromUses(
  component: Known,
  kin: readonly Known[],
  uses: readonly Use[],
): (Setup & { isWhole: boolean })[] {
  const known = (other: Component | undefined): Known | undefined =>
    [component, ...kin].find(({ tag }) => tag === other?.tag);

  /** Keeps HTML, kin and small components with text, such as the button of a trigger. */
  const copy = (use: Use): Element & { losses: number } => {
    let { losses } = use;
    const children = use.children.flatMap((child): Child[] => {
      if (!isElement(child)) return [child];
      const inner = copy(child as Use);
      const { component: other } = child as Use;
      const isText = inner.children.some((each) => typeof each === "string");
      const isHollow =
        inner.children.length === 0 && (child.children.length > 0 || inner.losses > 0);
      const isKept = known(other) || (other ? isText : !isHollow);
      losses += isKept ? inner.losses : 1;
      return isKept ? [inner] : [];
    });
    const part = known(use.component);
    const props = part ? withRequired(use.props, part.shapes) : new Map(use.props);
    if (children.length !== 1 || !isElement(children[0]!)) props.delete("asChild");
    const isEmptied = part && children.length === 0 && losses > 0;
    return {
      tag: use.tag,
      props,
      losses,
      children: isEmptied ? sampleChildren(part, kin) : trimmed(children),
    };
  };

  const parentsOf = (use: Use, subject: Element): Element[] => {
    const parents: Element[] = [];
    let outermost = component;
    for (let up = use.parent; up; up = up.parent) {
      const part = known(up.component);
      if (!part || part === component) continue;
      const isOpened = !isTriggerOf(component, part);
      const props = withRequired(
        new Map([...up.props, ...(isOpened ? opening(part) : [])]),
        part.shapes,
      );
      props.delete("asChild");
      parents.unshift(selecting({ tag: up.tag, props, children: [] }, part, [...parents, subject]));
      outermost = part;
    }
    return [...htmlParents(outermost.traits.root, kin), ...parents];
  };

  const varied = variedProps(component).map(({ name }) => name);
  return uses
    .map((use) => {
      const { losses, ...subject } = copy(use);
      const size = sizeOf(subject);
      const isBlank =
        subject.children.length > 0 ? !hasText(subject) : sampleChildren(component, kin).length > 0;
      const cost =
        2 * losses +
        8 * Number(isBlank) +
        4 * Number(subject.props.has("asChild")) +
        (size +
          [...subject.props.values()].reduce(
            (sum, value) => sum + 1 + spell(value).length / 20,
            0,
          ) +
          parentsOf(use, subject).length) /
          4;
      // Each value of these gets a fact anyway, so the first fact shows the defaults.
      const plain = [...subject.props].filter(([name]) => !varied.includes(name));
      subject.props = withRequired(new Map([...plain, ...opening(component)]), component.shapes);
      return {
        use,
        subject,
        isWhole: losses === 0,
        cost: size > MAX_ELEMENTS || (isBlank && losses > 0) ? Infinity : cost,
      };
    })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_USES)
    .map(({ use, subject, isWhole }) => ({ subject, isWhole, parents: parentsOf(use, subject) }));
}

/** A trigger shows while its owner is closed. */
export function isTriggerOf(component: Component, owner: Component): boolean {
  return component.name.replace(/\.?(?:Trigger|Value|Anchor)$/, "") === owner.name;
}

function trimmed(children: Child[]): Child[] {
  const last = children.length - 1;
  return children
    .map((child, index) => {
      if (typeof child !== "string") return child;
      const text = index === 0 ? child.trimStart() : child;
      return index === last ? text.trimEnd() : text;
    })
    .filter((child) => child !== "");
}

function sizeOf({ children }: Element): number {
  return children.filter(isElement).reduce((sum, child) => sum + sizeOf(child), 1);
}

function hasText({ children }: Element): boolean {
  return children.some((child) =>
    isElement(child) ? hasText(child) : spell([child].flat()).trim() !== "",
  );
}
