import type { Doubles, Replacement } from "../frameworks/adapter.ts";
import { misuse } from "../session/failure.ts";
import type { DoubleProps } from "./props.ts";
import { describeValue } from "./describe-value.ts";
import { readList } from "./list-prop.ts";
import { definitionOf, isStub, trackRenders } from "./stub.ts";
import type { Session } from "../session/session.ts";

/** Joins the stubs and fallbacks of the groups and the fact, given outermost first. */
export function collectDoubles(session: Session, contexts: readonly DoubleProps[]): Doubles {
  const listed = contexts.flatMap(({ stubs }) => readList("stubs", stubs, isStub, "stub(Chart)"));
  const innermost = new Map(listed.map((double) => [definitionOf(double).component, double]));

  const stubs = new Map<unknown, Replacement>();
  for (const [component, double] of innermost) {
    const seen = trackRenders(session, double);
    stubs.set(component, {
      record: (props) => void seen.push(props),
      render: definitionOf(double).render,
    });
  }
  return { stubs, fallback: joinFallbacks(contexts) };
}

function joinFallbacks(contexts: readonly DoubleProps[]): Doubles["fallback"] {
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
