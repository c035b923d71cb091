// The files that Vitest runs while facts are generated. Their tests are named by number.
import { createRequire } from "node:module";
import path from "node:path";
import { PACKAGE } from "../../precheck.ts";
import { element, nest, spell, type Element, type Setup } from "../code.ts";
import type { Suite } from "../suite.ts";
import type { Manner } from "./fact-file.ts";
import { createScope, relativeSpecifier } from "./scope.ts";

/** A file of this package's build that no `exports` entry leads to. */
export function builtFile(name: string): string {
  const manifest = createRequire(import.meta.url).resolve(`${PACKAGE}/package.json`);
  return path.join(path.dirname(manifest), "dist", name);
}

function runtimeFor(draft: string): string {
  return JSON.stringify(relativeSpecifier(builtFile("runtime/generate/index.js"), draft));
}

/** Hoisted, so that the guard is up before any of the project's modules loads. */
export function guardFor(draft: string, isProof: boolean): string {
  return `import { vi } from "vitest";
await vi.hoisted(async () => (await import(${runtimeFor(draft)})).guard({ isProof: ${isProof} }));`;
}

export interface Trial {
  title: string;
  candidates: readonly Setup[];
  parents: readonly Element[];
  root?: Element;
}

export function printProbes(
  suite: Pick<Suite, "draft" | "pragma">,
  trials: readonly Trial[],
  manner: Manner,
): string {
  const { draft, pragma } = suite;
  const scope = createScope(draft, manner.naming, draft.endsWith(".tsx"));
  const parent = (parents: readonly Element[]): string =>
    `(inner) => ${parents.length > 0 ? scope.jsx(nest(parents, ["inner()"])) : "inner()"}`;
  const context = manner.wrapper ? `{ wrapper: ${scope.code(manner.wrapper)} }` : "{}";
  const tests = trials.map(
    ({
      title,
      candidates,
      parents,
      root,
    }) => `test("${title}", { concurrent: false, timeout: 120_000 }, (context) => $probe(context, {
  render: (content) => render(content, ${context}),
  candidates: [${candidates.map((each) => `{ around: ${parent(each.parents)}, subject: () => ${scope.jsx(each.subject)} }`).join(",\n")}],
  parents: [${parents.map((each) => `[${JSON.stringify(spell(each.tag))}, ${parent([each])}]`).join(",\n")}],
  root: ${root && parents.includes(root) ? parents.indexOf(root) : undefined},
}));`,
  );
  return `${pragma}
import { test } from "vitest";
import { render } from "${PACKAGE}";
import { probe as $probe } from ${runtimeFor(draft)};
${guardFor(draft, false)}
${scope.header()}
${tests.join("\n")}
`;
}

/** What must work for any fact to work: the plugins, the set-up files and the wrapper. */
export const CANARY: Trial = {
  title: "canary",
  candidates: [{ parents: [], subject: element("p", ["Hello"]) }],
  parents: [],
};
