import { nest, type Child } from "../code.ts";
import { withoutExtension } from "../source/files.ts";
import { errorsByLine, type Compile } from "../types/program.ts";
import { createScope, pragmaFor, type Naming } from "../write/scope.ts";
import type { Plan } from "./candidates.ts";

/** Takes out of the plans whatever the type checker refuses, so that no fact file fails `tsc`. */
export function keepWellTyped(plans: readonly Plan[], compile: Compile, naming: Naming): void {
  const sheets = plans
    .filter(({ component }) => component.module.isTyped)
    .map((plan, index) => {
      const file = `${withoutExtension(plan.component.module.file)}.vitest-facts-${index}.tsx`;
      const lines = new Map<object, Child>();
      for (const parent of plan.parents) lines.set(parent, nest([parent], ["null as never"]));
      for (const candidate of plan.candidates) {
        lines.set(candidate, nest(candidate.parents, candidate.subject));
        for (const variant of candidate.variants) lines.set(variant, variant.subject);
      }
      const scope = createScope(file, naming, true);
      // Each takes one line, and imports may come last.
      const body = [...lines.values()].map(
        (line) => `() => ${scope.jsx(line).replace(/[\r\n\u2028\u2029]/g, " ")};`,
      );
      return {
        plan,
        file,
        keys: [...lines.keys()],
        text: pragmaFor(plan.component.module, naming) + [...body, scope.header()].join("\n"),
      };
    });
  if (sheets.length === 0) return;
  const program = compile(new Map(sheets.map(({ file, text }) => [file, text])));

  for (const { plan, file, keys } of sheets) {
    const errors = errorsByLine(program, file);

    const errorOf = (key: object): string | undefined => errors.get(keys.indexOf(key));
    const isSound = (key: object): boolean => errorOf(key) === undefined;
    if (!plan.candidates.some(isSound)) plan.typeError = errorOf(plan.candidates[0]!);
    plan.parents = plan.parents.filter(isSound);
    plan.candidates = plan.candidates.filter(isSound);
    for (const candidate of plan.candidates)
      candidate.variants = candidate.variants.filter(isSound);
  }
}
