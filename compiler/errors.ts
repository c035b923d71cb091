import { MAX_ELEMENTS, MAX_NESTING, MAX_SOURCE_BYTES } from "./limits.ts";

/** The cause of an error, then its fix. */
type Wording = readonly [cause: string, fix: string];

/** For checks that the runtime shares. Most of their messages end with a fix of their own. */
function shared(otherwise: string): (message: string) => Wording {
  return (message) => {
    const [, cause, fix] = /^(.*\.) ([A-Z].*)$/s.exec(message) ?? [];
    return cause && fix ? [cause, fix] : [message, otherwise];
  };
}

/** Every compile error. Each has an entry in docs/errors.md. */
const CATALOGUE = {
  "invalid-bytes": (encoding: string) => [
    `The file has bytes that are not valid ${encoding}.`,
    "Save it as UTF-8, or as UTF-16 with a byte-order mark.",
  ],
  "file-too-large": () => [
    `The file is larger than ${MAX_SOURCE_BYTES / 1024 / 1024} MB.`,
    "Split it, or import its data from another file.",
  ],
  "too-many-elements": () => [
    `The file has more than ${MAX_ELEMENTS.toLocaleString("en")} elements.`,
    "Split it, or make repeated markup with a loop.",
  ],
  "too-deep": () => [
    `The code is nested too deeply. The limit is ${MAX_NESTING} levels.`,
    "Flatten it, or check a smaller part of the page with a locator.",
  ],
  syntax: (reason: string) => [reason, "Correct the syntax here."],
  "missing-semicolon": () => [
    "JavaScript reads this `<` as a comparison with the code before it.",
    "Add `;` before it, or wrap neighbouring facts in <Facts>.",
  ],
  "missing-setup": () => [
    "This <Fact> has no <Setup>.",
    "Add a <Setup> with what to render, or mark the fact `todo`.",
  ],
  "duplicate-setup": () => [
    "This <Fact> has a second <Setup>, and takes exactly one.",
    "Split it into two facts, or change props with state() and <Update>.",
  ],
  "step-before-setup": (tag: string) => [
    `<${tag}> comes before the <Setup>, when nothing is rendered yet.`,
    "Move it below the <Setup>. Only <Respond> and <Run> may stand above it.",
  ],
  "unknown-prop": shared("Remove it."),
  "missing-prop": shared("Add it to the tag."),
  "conflicting-props": shared("Keep one of them."),
  "duplicate-prop": (prop: string) => [`\`${prop}\` is given twice.`, "Keep one of them."],
  "invalid-prop": (prop: string, takes: string, example: string) => [
    `\`${prop}\` takes ${takes}.`,
    `Write it as ${example}.`,
  ],
  "spread-props": (tag: string) => [
    `<${tag}> cannot take a spread: its props are sorted out before the file runs.`,
    "Write each prop out.",
  ],
  "stray-child": (child: string, parent: string, fix: string) => [
    `${child} cannot be a child of ${parent}.`,
    fix,
  ],
  "misplaced-step": (tag: string) => [
    `<${tag}> is not a direct child of a <Fact>.`,
    "Move it directly into a <Fact>.",
  ],
  "misplaced-fact": (tag: string, place: string) => [
    `<${tag}> is ${place}, where it cannot declare a test.`,
    "Put it at the top level, in <Facts>, in a describe() callback or in a loop.",
  ],
  "fact-never-run": (name: string, use: string) => [
    `The facts in \`${name}\` would never run, because it is ${use}.`,
    `Call it as a function: \`${name}();\`, or \`{${name}()}\` inside <Facts>.`,
  ],
  "tag-as-value": (tag: string) => [
    `\`${tag}\` is used as a value, but it only exists as a tag that is compiled away.`,
    `Write <${tag}>. To rename it, use \`import { ${tag} as Other }\`.`,
  ],
  "await-in-tag": (keyword: string, tag: string) => [
    `\`${keyword}\` cannot be used in this part of <${tag}>, which is evaluated later.`,
    "Get the value before the tag, or inside <Run>{async () => …}</Run>.",
  ],
  "invalid-directive": shared("Correct its value."),
  "directive-in-setup": (name: string) => [
    `\`${name}\` is a directive, and has no effect in a <Setup>.`,
    "Move it to the element in <ExpectedOutput>.",
  ],
  "assigned-variable": (name: string) => [
    `This <Setup> assigns \`${name}\` and also renders it, but an assignment renders nothing again.`,
    `Use state(): \`const ${name} = state(…)\`, then \`${name}.value\` and \`${name}.set(…)\`.`,
  ],
  "reserved-names": () => [
    "This file declares both `vi` and `vitest`, and the generated code needs one of them.",
    'Rename one, or import `vi` from "vitest".',
  ],
} satisfies Record<string, (...details: never[]) => Wording>;

export type ErrorCode = keyof typeof CATALOGUE;

export const ERROR_CODES = Object.keys(CATALOGUE) as ErrorCode[];

/** An error at an offset in the source. */
export interface Problem {
  code: ErrorCode;
  offset: number;
  message: string;
  fix: string;
}

export function problem<Code extends ErrorCode>(
  code: Code,
  at: number | { start?: number | null },
  ...details: Parameters<(typeof CATALOGUE)[Code]>
): Problem {
  const word = CATALOGUE[code] as (...details: unknown[]) => Wording;
  const [message, fix] = word(...details);
  return { code, offset: typeof at === "number" ? at : (at.start ?? 0), message, fix };
}
