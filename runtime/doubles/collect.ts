import type { Doubles, Replacement } from "../frameworks/adapter.ts";
import { misuse } from "../session/failure.ts";
import type { ContextProps } from "../tags/props.ts";
import { describeValue } from "./describe-value.ts";
import { readList } from "./list-prop.ts";
import { definitionOf, isStub } from "./stub.ts";

interface CollectedDoubles {
  doubles: Doubles;
  /** The props of each render, by stub. The adapter fills the lists through `record`. */
  calls: Map<object, unknown[]>;
}

/** Joins the stubs and fallbacks of the groups and the fact, given outermost first. */
export function collectDoubles(contexts: readonly ContextProps[]): CollectedDoubles {
  const listed = contexts.flatMap(({ stubs }) => readList("stubs", stubs, isStub, "stub(Chart)"));
  const innermost = new Map(listed.map((double) => [definitionOf(double).component, double]));

  const stubs = new Map<unknown, Replacement>();
  const calls = new Map<object, unknown[]>();
  for (const [component, double] of innermost) {
    const seen: unknown[] = [];
    calls.set(double, seen);
    stubs.set(component, {
      record: (props) => void seen.push(props),
      render: definitionOf(double).render,
    });
  }
  return { doubles: { stubs, fallback: joinFallbacks(contexts) }, calls };
}

function joinFallbacks(contexts: readonly ContextProps[]): Doubles["fallback"] {
  const fallbacks = contexts.flatMap(({ fallback }) => {
    if (fallback === undefined) return [];
    if (typeof fallback === "function") return [fallback];
    throw misuse(
      `\`fallback\` must be a function, but is ${describeValue(fallback)}. Write fallback={(context) => value}.`,
    );
  });
  if (fallbacks.length === 0) return undefined;

  const ask = (context: unknown): unknown =>
    fallbacks.reduceRight<unknown>(
      (answer, fallback) => (answer === undefined ? fallback(context) : answer),
      undefined,
    );
  // A new mock on each render would run every effect that depends on it again.
  const answers = new Map<unknown, unknown>();
  return (context) => {
    if (!answers.has(context)) answers.set(context, ask(context));
    return answers.get(context);
  };
}
