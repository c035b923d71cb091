import { isAttributeProp } from "../../../shared/tags/check-props.ts";
import { ELEMENT_STATES } from "../../../shared/tags/table.ts";
import { entriesOf } from "../matching.ts";
import { attributeCondition, classCondition } from "./attributes.ts";
import type { Condition } from "./condition.ts";
import type { ExpectedElementProps } from "./props.ts";
import { stateCondition } from "./states.ts";
import { styleCondition } from "./style.ts";
import { descriptionCondition, textCondition, valueCondition } from "./text.ts";

const READERS = new Map<string, (expected: unknown) => Condition | Condition[]>([
  ["children", textCondition],
  ["value", valueCondition],
  ["description", descriptionCondition],
  ["className", classCondition],
  ["style", styleCondition],
  [
    "attributes",
    (expected) =>
      entriesOf("attributes", expected, '{ href: "/a" }').map((entry) =>
        attributeCondition(...entry),
      ),
  ],
  ...ELEMENT_STATES.map(
    (state) => [state, (expected: unknown) => stateCondition(state, expected)] as const,
  ),
]);

/** What the props say of each match. A value that could check nothing is refused here. */
export function conditionsOf(props: ExpectedElementProps): Condition[] {
  return Object.entries(props).flatMap(([prop, expected]) =>
    isAttributeProp(prop)
      ? attributeCondition(prop, expected)
      : (READERS.get(prop)?.(expected) ?? []),
  );
}
