import { statesOf } from "../../../accessibility/states.ts";
import { wrongValue } from "../../../session/failure.ts";
import type { ELEMENT_STATES } from "../../../shared/tags/table.ts";
import type { Condition } from "./condition.ts";

type State = (typeof ELEMENT_STATES)[number];

/** The values that a state has besides true and false. */
const KINDS: Partial<Record<State, string[]>> = {
  checked: ["mixed"],
  pressed: ["mixed"],
  current: ["page", "step", "location", "date", "time"],
};

export function stateCondition(state: State, expected: unknown): Condition {
  const allowed = [true, false, ...(KINDS[state] ?? [])];
  if (!allowed.some((value) => value === expected)) {
    throw wrongValue(
      state,
      `one of ${allowed.map((value) => JSON.stringify(value)).join(", ")}`,
      expected,
    );
  }
  const words = (value: unknown): string =>
    typeof value === "string" ? `${state}="${value}"` : value ? state : `not ${state}`;

  return (_, view) => {
    const actual = statesOf(view)[state];
    if (actual === undefined) {
      // Otherwise `checked={false}` would hold of a label, or of any other wrong element.
      return `has no \`${state}\` state: its tag and role give it none, and it has no aria-${state.toLowerCase()}`;
    }
    const holds = actual === expected || (state === "current" && expected === true && !!actual);
    if (holds) return undefined;
    return `should ${expected ? `be ${words(expected)}` : `not be ${state}`}, but is ${words(actual)}`;
  };
}
