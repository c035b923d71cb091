import { nearest } from "../nearest.ts";
import { LOCATOR_FILTERS, LOCATOR_KINDS, LOCATOR_PROPS, TAGS, type TagName } from "./table.ts";

interface PropProblem {
  kind: "unknown-prop" | "missing-prop" | "conflicting-props";
  /** The prop at fault, where there is one to point at. */
  prop?: string;
  message: string;
}

/** What people bring along from bUnit and Testing Library, and what it is called here. */
const HABITS = new Map([
  ["displayname", "name"],
  ["description", "name"],
  ["title", "name"],
  ["id", "testId"],
  ["data-testid", "testId"],
  ["labeltext", "label"],
  ["placeholdertext", "placeholder"],
  ["css", "selector"],
  ["index", "nth"],
]);

/** Holds the names of a tag's props to its rule. With `complete` off, more may come from a spread. */
export function checkProps(tag: TagName, given: readonly string[], complete = true): PropProblem[] {
  const rule = TAGS[tag];
  const known = [...(rule.props ?? []), ...(rule.locator ? LOCATOR_PROPS : [])];
  const unknown = given.filter((prop) => !known.includes(prop) && prop !== "children");
  const problems = unknown.map((prop) => unknownProp(tag, prop, known));

  for (const set of [...(rule.exclusive ?? []), ...(rule.locator ? [LOCATOR_KINDS] : [])]) {
    const [first, second] = given.filter((prop) => set.some((name) => name === prop));
    if (second) {
      const message = `<${tag}> has both \`${first}\` and \`${second}\`. Keep one of them.`;
      problems.push({ kind: "conflicting-props", prop: second, message });
    }
  }
  // An unknown prop is most likely the missing one, misspelt: one error is enough.
  if (complete && unknown.length === 0) {
    for (const message of missingProps(tag, given)) {
      problems.push({ kind: "missing-prop", message });
    }
  }
  return problems;
}

/** The props that must not be undefined where they are written. */
export function narrowingProps(tag: TagName): readonly string[] {
  const { narrows = [], locator } = TAGS[tag];
  return locator ? [...narrows, ...LOCATOR_PROPS] : narrows;
}

function unknownProp(tag: TagName, prop: string, known: readonly string[]): PropProblem {
  const habit = HABITS.get(prop.toLowerCase());
  const meant = habit && known.includes(habit) ? habit : nearest(prop, known);
  const offer = known.length ? `It takes ${known.join(", ")}.` : "It takes no props.";
  const fix = meant ? `Did you mean \`${meant}\`?` : offer;
  return { kind: "unknown-prop", prop, message: `<${tag}> has no prop \`${prop}\`. ${fix}` };
}

function missingProps(tag: TagName, given: readonly string[]): string[] {
  const { needs = [], locator } = TAGS[tag];
  const has = (set: readonly string[]): boolean => set.some((prop) => given.includes(prop));
  const messages = needs
    .filter((set) => !has(set))
    .map((set) =>
      set[0] === "children"
        ? `<${tag}> needs a function as its child: <${tag}>{() => …}</${tag}>.`
        : `<${tag}> needs ${set.map((prop) => `\`${prop}\``).join(" or ")}.`,
    );
  if (locator && given.includes("name") && !given.includes("role")) {
    messages.push(`<${tag}> has \`name\` without \`role\`. Add the role, or use \`text\`.`);
  } else if ((locator === "required" || (locator && has(LOCATOR_FILTERS))) && !has(LOCATOR_KINDS)) {
    messages.push(`<${tag}> needs a locator: one of ${LOCATOR_KINDS.join(", ")}.`);
  }
  return messages;
}
