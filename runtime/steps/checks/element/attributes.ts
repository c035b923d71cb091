import { misuse, showProp, wrongValue } from "../../../session/failure.ts";
import { showValue } from "../../../shared/show-value.ts";
import { nearest } from "../../../shared/nearest.ts";
import { ARIA_ATTRIBUTES } from "../../../shared/tags/aria-attributes.ts";
import { checkPattern, entriesOf, matchesText } from "../matching.ts";
import type { Condition } from "./condition.ts";
import type { AttributePattern } from "./props.ts";

/** No element has these attributes, which are JSX's names for others. */
const JSX_NAMES = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
]);

export function attributeCondition(name: string, expected: unknown): Condition {
  const isUnknown = name.startsWith("aria-") && !ARIA_ATTRIBUTES.includes(name);
  const meant = isUnknown ? nearest(name, ARIA_ATTRIBUTES) : JSX_NAMES.get(name);
  if (meant) throw misuse(`There is no attribute \`${name}\`. Did you mean \`${meant}\`?`);
  if (expected === undefined) {
    throw misuse(`\`${name}\` is undefined. To say that the attribute is absent, write null.`);
  }
  if (expected !== null && typeof expected !== "boolean") checkPattern(name, expected);

  return (element) => {
    const actual = element.getAttribute(name);
    if (matchesAttribute(name, expected, actual)) return undefined;
    const found = actual === null ? "lacks it" : `has ${showProp(name, actual)}`;
    if (expected === null) return `should lack \`${name}\`, but ${found}`;
    return `should have ${showProp(name, typeof expected === "object" ? expected : String(expected))}, but ${found}`;
  };
}

function matchesAttribute(
  name: string,
  expected: AttributePattern,
  actual: string | null,
): boolean {
  if (expected === null || actual === null) return expected === actual;
  // Outside ARIA, an attribute without a value is on, as `data-disabled` and `open` are.
  if (expected === true && actual === "") return !name.startsWith("aria-");
  return matchesText(typeof expected === "boolean" ? String(expected) : expected, actual);
}

export function classCondition(expected: unknown): Condition {
  const switches =
    typeof expected === "string"
      ? [[expected, true] as const]
      : entriesOf("className", expected, "{ open: true }");
  const classes = switches.flatMap(([names, isOn]) => {
    if (typeof isOn !== "boolean" || !names.trim()) {
      throw wrongValue(
        "className",
        'names of classes, such as "a b" or { a: true, b: false }',
        expected,
      );
    }
    return names.match(/\S+/g)!.map((name) => ({ name, isOn }));
  });
  return (element) => {
    const wrong = classes.find(({ name, isOn }) => element.classList.contains(name) !== isOn);
    if (!wrong) return undefined;
    const actual = element.getAttribute("class")?.trim();
    const found = actual ? `its classes are ${showValue(actual)}` : "has none";
    return `should ${wrong.isOn ? "have" : "lack"} the class ${showValue(wrong.name)}, but ${found}`;
  };
}
