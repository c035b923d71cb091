import type MagicString from "magic-string";
import type { Analysis } from "../analyze/model.ts";
import { bindingOf } from "../syntax/scope.ts";
import { pathTo, type Path } from "../syntax/walk.ts";

/** What generated code calls things, chosen so that none hides or is hidden by the user's. */
export interface Names {
  runner: string;
  context: string;
  test: string;
  describe: string;
  /** Vitest hoists a call only under one of its own two names. Both may be taken. */
  vi: string | undefined;
  /** The specifiers to import from Vitest. */
  imports: string[];
}

/** What the functions that write code share. */
export interface Output {
  code: MagicString;
  names: Names;
  /** Whether facts and expected elements carry their offsets, by which a recording finds them. */
  recordable: boolean;
}

export function chooseNames({ ast, facts, groups, identifiers }: Analysis): Names {
  const imports: string[] = [];
  const top = pathTo(ast.program);
  const typeImports = ast.program.body
    .flatMap((node) => (node.type === "ImportDeclaration" ? node.specifiers : []))
    .filter(({ local }) => !bindingOf(top, local.name))
    .map(({ local }) => local.name);

  const unused = (name: string): string => (identifiers.has(name) ? unused(`$${name}`) : name);
  const isUsable = (name: string, places: readonly Path[]): boolean =>
    !typeImports.includes(name) &&
    [top, ...places].every((place) => {
      const binding = bindingOf(place, name);
      return !binding || (binding.imported?.from === "vitest" && binding.imported.name === name);
    });
  const fromVitest = (name: string, places: readonly Path[]): string => {
    const local = isUsable(name, places) ? name : unused(name);
    if (places.length > 0 && !bindingOf(top, local)) {
      imports.push(local === name ? name : `${name} as ${local}`);
    }
    return local;
  };

  const vi = ["vi", "vitest"].find((name) => isUsable(name, []));
  return {
    runner: unused("$facts"),
    context: unused("context"),
    describe: fromVitest(
      "describe",
      groups.map(({ path }) => path),
    ),
    test: fromVitest(
      "test",
      facts.map(({ path }) => path),
    ),
    vi: vi && fromVitest(vi, [top]),
    imports,
  };
}
