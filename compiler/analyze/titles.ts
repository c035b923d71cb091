import { isFunction, isLoop, type JSXElement } from "@babel/types";
import { isFragment, isHost, literalOf, nameOf } from "../syntax/jsx.ts";
import { findAbove, pathTo, walk, type Path } from "../syntax/walk.ts";
import type { Fact } from "./model.ts";
import { findProp } from "./props.ts";
import { callOfCallback, isSuite } from "./vitest-calls.ts";

/** Gives each fact its title. One without a `name` is called after what it renders. */
export function assignTitles(facts: readonly Fact[]): void {
  const unnamed: [Fact, string][] = [];
  const taken = new Set<string>();
  for (const fact of facts) {
    const name = findProp(fact.props, "name");
    const title = name && literalOf(name);
    if (!name) unnamed.push([fact, subjectOf(fact)]);
    else if (typeof title === "string") taken.add((fact.title = title));
  }

  const looped = new Set(unnamed.filter(([{ path }]) => mayRepeat(path)).map(([, name]) => name));
  const counts = new Map<string, number>();
  for (const [fact, subject] of unnamed) {
    fact.title = subject;
    fact.numberedLate = looped.has(subject);
    if (fact.numberedLate) continue;
    let count = counts.get(subject) ?? 1;
    while (taken.has(fact.title)) fact.title = `${subject} (${++count})`;
    counts.set(subject, count);
    taken.add(fact.title);
  }
}

/** The first component in the Setup, or else its first element. */
function subjectOf({ steps }: Fact): string {
  const elements: JSXElement[] = [];
  for (const child of steps.find(({ tag }) => tag === "Setup")?.node.children ?? []) {
    walk(pathTo(child), ({ node }) => {
      if (node.type === "JSXElement" && !isFragment(node)) elements.push(node);
    });
  }
  const subject = elements.find((element) => !isHost(element)) ?? elements[0];
  return subject ? nameOf(subject) : "fact";
}

function mayRepeat(path: Path): boolean {
  return !!findAbove(path, (ancestor) => {
    if (!isFunction(ancestor.node)) return isLoop(ancestor.node);
    const call = callOfCallback(ancestor);
    return !call || !isSuite(call) || call.modifiers.some((name) => /^(?:each|for)$/.test(name));
  });
}
