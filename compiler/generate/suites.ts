import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../cli/arguments.ts";
import { styleOf } from "../print/style.ts";
import type { File } from "@babel/types";
import { planAll } from "./plan/index.ts";
import type { Project } from "./project.ts";
import { DRAFT_MARK, shown } from "./source/files.ts";
import { pragmaFor } from "./write/scope.ts";
import type { Module } from "./source/modules.ts";
import type { Suite } from "./suite.ts";
import type { Skipped } from "./summary.ts";

/** Plans a suite for each of these files that has components and no test file. */
export function planSuites(files: readonly string[], project: Project): [Suite[], Skipped] {
  const { modules, library } = project;
  const skipped: Skipped = { existing: [], failed: new Map() };
  const factFiles = new Map<string, Module>();
  for (const file of files) {
    const module = modules.get(file);
    if (!module) skipped.failed.set(file, modules.problems.get(file)!);
    if (!module || library.componentsIn(file).length === 0) continue;
    const factFile = project.factFileOf(file, module.isTyped);
    if (!factFile) {
      throw new UsageError(
        `Vitest would not run a fact file beside ${shown(file)}. Add "**/*.test.{tsx,jsx}" to test.include in its config.`,
      );
    }
    const twins = ["tsx", "jsx"].map((extension) => factFile.replace(/\w+$/, extension));
    const existing = twins.find((twin) => fs.lstatSync(twin, { throwIfNoEntry: false }));
    if (existing) skipped.existing.push(existing);
    else if (factFiles.has(factFile))
      skipped.failed.set(file, `Another file has the fact file ${shown(factFile)}.`);
    else if (!isWritable(path.dirname(file))) skipped.failed.set(file, "Its folder is read-only.");
    else factFiles.set(factFile, module);
  }

  const components = [...factFiles.values()].flatMap(({ file }) => library.componentsIn(file));
  const plans = components.length > 0 ? planAll(components, project) : [];
  const suites = [...factFiles].map(([file, module]): Suite => {
    const { dir, name, ext } = path.parse(file);
    return {
      file,
      draft: path.join(dir, name.replace(/\.(?=\w+$)/, DRAFT_MARK) + ext),
      style: styleOf(module.text, module.program.parent as File),
      lineEnd: module.text.includes("\r\n") ? "\r\n" : "\n",
      pragma: pragmaFor(module, project.naming),
      groups: plans
        .filter(({ component }) => component.module === module)
        .map((plan) => ({ plan, readsClock: false, isNested: false, facts: [] })),
    };
  });
  return [suites.filter(({ groups }) => groups.length > 0), skipped];
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
