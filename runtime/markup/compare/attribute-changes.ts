import { styleChanges } from "../css/declarations.ts";
import type { Change } from "./difference.ts";
import { wholePattern } from "../../shared/markup/directives.ts";
import { tokensOf, valueOf, type NormalElement, type Rule } from "../normalize/normal-tree.ts";
import { describeMatcher } from "../report/print.ts";
import { readRefs } from "./ref-syntax.ts";

/** How the attributes of two elements differ. A `:ref` is only checked for its shape here. */
export function attributeChanges(expected: NormalElement, actual: NormalElement): Change[] {
  const { ignoreAttributes, partial = false } = expected.directives;
  const changes: Change[] = [];
  if (ignoreAttributes || expected.attributes.size + actual.attributes.size === 0) return changes;
  const check = (name: string, rule: Rule): void => {
    for (const change of changesOf(name, rule, actual, partial)) {
      changes.push({ ...change, attribute: name });
    }
  };
  for (const [name, rule] of expected.attributes) if (!rule.ignore) check(name, rule);
  if (partial) return changes;
  for (const name of actual.attributes.keys()) {
    if (!expected.attributes.has(name)) check(name, { value: false });
  }
  return changes;
}

function changesOf(name: string, rule: Rule, element: NormalElement, partial: boolean): Change[] {
  const written = valueOf(element, name);
  const implied = name === "value" ? element.impliedValue : undefined;
  const actual = written ?? implied;
  const { value, pattern, ref } = rule;
  const ignoreCase = rule.ignoreCase || (name === "value" && isColorInput(element));
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const change = (expected: string | null): Change[] => [
    { kind: "attribute", expected, actual: actual ?? null },
  ];

  if (pattern !== undefined) {
    const holds = actual !== undefined && wholePattern(pattern, ignoreCase).test(actual);
    if (!holds) return change(`/${pattern}/${ignoreCase ? "i" : ""}`);
  }
  if (ref !== undefined && (actual === undefined || !readRefs(ref, actual))) {
    return [{ kind: "ref", expected: ref, actual: actual ?? null }];
  }
  if (value === undefined || value === actual) return [];

  const isList = name === "class" || name === "style";
  if (typeof value !== "string" && value !== false) {
    const seen = isList ? (actual ?? "") : actual;
    return seen !== undefined && value.asymmetricMatch(seen) ? [] : change(describeMatcher(value));
  }
  if (isList) {
    const compare = name === "class" ? classChanges : styleChanges;
    const against = (list: string): Change[] =>
      compare(fold(value || ""), fold(list)).filter(
        ({ expected }) => !partial || expected !== null,
      );
    // The written style comes first, because it usually equals the expectation as text.
    const given = name === "style" ? element.writtenStyle : undefined;
    const changes = against(given ?? actual ?? "");
    return given && changes.length > 0 && against(actual ?? "").length === 0 ? [] : changes;
  }
  if (value === false) return actual === implied ? [] : change(null);
  return actual !== undefined && fold(value) === fold(actual) ? [] : change(value);
}

function classChanges(expected: string, actual: string): Change[] {
  const [wanted, found] = [new Set(tokensOf(expected)), new Set(tokensOf(actual))];
  const changes: Change[] = [];
  for (const name of wanted) {
    if (!found.has(name)) changes.push({ kind: "class", expected: name, actual: null });
  }
  for (const name of found) {
    if (!wanted.has(name)) changes.push({ kind: "class", expected: null, actual: name });
  }
  return changes;
}

/** A browser lowers the case of its value. */
function isColorInput(element: NormalElement): boolean {
  return element.name === "input" && valueOf(element, "type") === "color";
}
