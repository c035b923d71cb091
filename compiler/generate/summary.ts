import { shown } from "./source/files.ts";
import type { Group, Suite } from "./suite.ts";

/** The files that got no fact file, and why. */
export interface Skipped {
  existing: string[];
  failed: Map<string, string>;
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;

const isRecorded = ({ facts }: Group): boolean => facts.some(({ todo }) => !todo);

export function describeRun(suites: readonly Suite[], skipped: Skipped): string {
  const groups = suites.flatMap((suite) => suite.groups);
  const facts = groups.flatMap((group) => group.facts);
  const byFix = new Map<string, string[]>();
  for (const { file, groups } of suites) {
    for (const { plan, facts } of groups) {
      for (const [index, { name, todo }] of facts.entries()) {
        if (!todo) continue;
        const subject = index === 0 ? plan.component.name : `${plan.component.name} ${name}`;
        byFix.set(todo.fix, [
          ...(byFix.get(todo.fix) ?? []),
          `  ${shown(file)}: ${subject} ${todo.cause}`,
        ]);
      }
    }
  }
  const todos = facts.filter(({ todo }) => todo).length;
  const total =
    `Recorded ${groups.filter(isRecorded).length} of ${count(groups.length, "component")}: ` +
    `${count(facts.length - todos, "fact")} and ${count(todos, "todo")} in ${count(suites.length, "new file")}.`;
  const next =
    "A recording says what a component does, right or wrong, so read the files before you commit them." +
    (todos > 0 ? "\nTo try a file again, delete it and repeat the command." : "");
  return paragraphs([
    ...[...byFix].map(([fix, lines]) => [`Left as todo. ${fix}`, ...lines].join("\n")),
    ...describeSkipped(skipped),
    suites.length > 0 ? `${total}\n${next}` : "Nothing was written.",
  ]);
}

export function describeDryRun(suites: readonly Suite[], skipped: Skipped): string {
  const lines = suites.map(
    ({ file, groups }) =>
      `${shown(file)}: ${groups.map(({ plan }) => plan.component.name).join(", ")}`,
  );
  const components = count(suites.flatMap(({ groups }) => groups).length, "component");
  return paragraphs([
    lines.join("\n"),
    ...describeSkipped(skipped),
    `Would write ${count(suites.length, "file")} for ${components}. Nothing was run or written.`,
  ]);
}

function describeSkipped({ existing, failed }: Skipped): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[title, ...lines].join("\n  ")] : [];
  return [
    ...section("These test files exist already, and were left alone:", existing.map(shown)),
    ...section(
      "These files were skipped:",
      [...failed].map(([file, why]) => `${shown(file)}: ${why}`),
    ),
  ];
}

function paragraphs(texts: readonly string[]): string {
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}
