import { isStringLiteral, type Node } from "@babel/types";
import { analyze } from "./analyze/index.ts";
import type { Analysis } from "./analyze/model.ts";
import { emit, type CompileOptions, type SourceMap } from "./emit/index.ts";
import { mayHoldFacts, mayImportRender, PACKAGE } from "./precheck.ts";
import { exportOf } from "./syntax/scope.ts";

/** A fact that a file declares. One in a loop is listed once. */
export interface CompiledFact {
  /** The test's title. It is absent where `name` is an expression. */
  name: string | undefined;
  /** The line of its `<Fact`, from 1. */
  line: number;
}

export interface Compiled {
  /** A Vitest suite, still in the source's language: TSX or JSX. */
  code: string;
  map: SourceMap;
  facts: CompiledFact[];
}

/**
 * Compiles the facts in a file to Vitest tests.
 *
 * @returns `null` for a file without facts.
 * @throws A `CompileError` that lists every error in the file.
 */
export function compile(source: string, options: CompileOptions): Compiled | null {
  checkArguments(source, options);
  if (!mayHoldFacts(source)) return null;
  const file = analyze(source, options.filename);
  return hasFacts(file) ? build(file, options) : null;
}

/** Like `compile()`, but a module that only uses `render()` is readied as well. */
export function compileModule(
  source: string,
  options: CompileOptions,
  { isFactFile }: { isFactFile: boolean },
): Compiled | null {
  if (!(isFactFile ? mayHoldFacts(source) : mayImportRender(source))) return null;
  const file = analyze(source, options.filename, { tags: isFactFile });
  return hasFacts(file) || usesRender(file) ? build(file, options) : null;
}

function checkArguments(source: unknown, options?: Partial<CompileOptions>): void {
  if (typeof source !== "string" || typeof options?.filename !== "string") {
    throw new TypeError(
      'compile() takes a string and a file name: compile(source, { filename: "a.test.tsx" }).',
    );
  }
}

function hasFacts({ facts, groups }: Analysis): boolean {
  return facts.length + groups.length > 0;
}

/** Whether it imports or re-exports `render`, and is not compiled already. */
function usesRender({ ast, identifiers, source }: Analysis): boolean {
  if (source.includes(`import("${PACKAGE}/runtime")`)) return false;
  const isOurs = (node?: Node): boolean =>
    !!node && "source" in node && isStringLiteral(node.source, { value: PACKAGE });
  if (ast.program.body.some((node) => node.type === "ExportAllDeclaration" && isOurs(node))) {
    return true;
  }
  return (identifiers.get("render") ?? []).some(
    ({ parent }) =>
      isOurs(parent?.parent?.node) || exportOf(parent!, parent!.node, PACKAGE) === "render",
  );
}

function build(file: Analysis, options: CompileOptions): Compiled {
  const facts = file.facts.map(({ title, line }) => ({ name: title, line }));
  return { ...emit(file, options), facts };
}
