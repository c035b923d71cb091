import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../cli/arguments.ts";
import { frameworkOfFolder } from "../cli/project-framework.ts";
import type { Code } from "./code.ts";
import { createLibrary, type Library } from "./plan/library.ts";
import { inspectProject } from "./run/inspect.ts";
import { DRAFT_MARK, isForTests, shown, sourceFiles, withoutExtension } from "./source/files.ts";
import { createModules, type Modules } from "./source/modules.ts";
import { needsExtensions, typeConfigFor } from "./types/config.ts";
import { createCompiler, createResolver, type Compile } from "./types/program.ts";

import type { Naming } from "./write/scope.ts";

/** The project in the working folder, as far as it can be read without running it. */
export interface Project {
  /** Every source file, tests and stories included, since they use components too. */
  files: string[];
  /** The files that were asked for, and those that their barrels export from. */
  targets: string[];
  modules: Modules;
  library: Library;
  compile: Compile;
  naming: Naming;
  /** The name of a component file's fact file, or undefined if Vitest would run none there. */
  factFileOf(file: string, isTyped: boolean): string | undefined;
}

export async function openProject(paths: readonly string[]): Promise<Project> {
  const asked = [...new Set(paths.flatMap(filesAt))];
  const found = [...new Set([...sourceFiles(process.cwd()), ...asked])];
  const files = found.filter((file) => !file.includes(DRAFT_MARK));
  const sources = files.filter((file) => !isForTests(file) || asked.includes(file));

  const names = sources.flatMap((file) =>
    [".tsx", ".jsx"].map((extension) => withoutExtension(file) + extension),
  );
  const { suffixes, aliases } = await inspectProject(names);
  const factFileOf = (file: string, isTyped: boolean): string | undefined => {
    const extension = isTyped ? ".tsx" : ".jsx";
    const allowed = suffixes[names.indexOf(withoutExtension(file) + extension)] ?? [];
    // A config that runs files of any name has not chosen `.facts`.
    const suffix = allowed.includes("other") ? "test" : allowed[0];
    return suffix && `${withoutExtension(file)}.${suffix}${extension}`;
  };

  const first = asked[0]!;
  const config = typeConfigFor(first, frameworkOfFolder(path.dirname(first)) ?? "react", aliases);
  const modules = createModules(createResolver(config));
  const exported = asked.flatMap((file) => modules.exportsOf(file).map(({ from }) => from));
  return {
    files,
    targets: [...new Set([...asked, ...exported.filter((file) => sources.includes(file))])],
    modules,
    library: createLibrary(sources, modules),
    compile: createCompiler(config, modules),
    naming: {
      aliases: modules.aliases,
      needsExtensions: needsExtensions(config.options),
      jsxImportSource: config.options.jsxImportSource,
    },
    factFileOf,
  };
}

function filesAt(given: string): string[] {
  const files = sourceFiles(fs.realpathSync(given)).filter((file) => !isForTests(file));
  if (files.length === 0)
    throw new UsageError(`${given} holds no source files, tests and stories aside.`);
  return files;
}

/** Removes the drafts of a run that was killed before it could. */
export function removeLeftovers(): void {
  for (const file of sourceFiles(process.cwd()))
    if (path.basename(file).includes(DRAFT_MARK)) fs.rmSync(file);
}

/** The component that `--wrapper` means: the file's default export, or its only component. */
export function wrapperIn(file: string, { library, modules }: Project): Code {
  const components = library.componentsIn(file);
  const wrapper =
    components.find(({ source }) => source.exported === "default") ??
    (components.length === 1
      ? components[0]
      : components.find(({ name }) => /(?:Wrapper|Providers)$/.test(name)));
  if (wrapper) return wrapper.tag;
  const problem =
    modules.problems.get(file) ??
    "It must export one component that renders its children, or have it as the default export.";
  throw new UsageError(`${shown(file)} cannot be the wrapper. ${problem}`);
}
