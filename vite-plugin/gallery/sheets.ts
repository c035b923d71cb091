// Vitest gives the tests empty style sheets by default. Real ones could change a verdict, by hiding
// an element or renaming a class, so the gallery has Vite compile them only after the last test.
import { readFile } from "node:fs/promises";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { isCSSRequest, normalizePath, type ViteDevServer } from "vite";
import type { TestModule, TestProject } from "vitest/node";
import { processAllCss } from "../vitest-internals.ts";

export interface Sheet {
  css: string;
  /** For a CSS module: each class as the tests saw it, with the classes that the app would get. */
  classes: [seen: string, real: string][];
}

/** With these queries, an import gives a string and applies nothing to the page. */
const NOT_APPLIED = /[?&](?:inline|raw|url)\b/;
const CSS_MODULE = /\.module\.\w+(?:$|\?)/;

/** The sheets that apply to the pages of each test file, in order: `global`, then its imports. */
export async function loadSheets(
  modules: readonly TestModule[],
  global: readonly string[],
): Promise<{ sheetsOf: Map<TestModule, Sheet[]>; problems: Set<string> }> {
  const sheetsOf = new Map<TestModule, Sheet[]>();
  const problems = new Set<string>();
  for (const project of new Set(modules.map((module) => module.project))) {
    const imports = modules
      .filter((module) => module.project === project)
      .map((module) => {
        const entries = [...project.config.setupFiles, module.moduleId];
        const ids = [...global.map(normalizePath), ...importedSheets(project.vite, entries)];
        return { module, ids: [...new Set(ids)] };
      });
    const sheets = await compileAll(project, new Set(imports.flatMap(({ ids }) => ids)), problems);
    for (const { module, ids } of imports) {
      sheetsOf.set(
        module,
        ids.flatMap((id) => sheets.get(id) ?? []),
      );
    }
  }
  return { sheetsOf, problems };
}

/** The ids of the sheets that these modules import, directly or not, in the order of loading. */
function importedSheets({ environments }: ViteDevServer, entries: string[]): string[] {
  const seen = new Set<string>();
  function visit(id: string | null): string[] {
    if (id === null || seen.has(id)) return [];
    seen.add(id);
    if (isCSSRequest(id)) return NOT_APPLIED.test(id) ? [] : [id];
    // With the embedded DOM, a test file and its imports are compiled in different environments.
    return Object.values(environments)
      .flatMap(({ moduleGraph }) => [...(moduleGraph.getModuleById(id)?.importedModules ?? [])])
      .flatMap((imported) => visit(imported.id));
  }
  return entries.flatMap(visit);
}

async function compileAll(
  project: TestProject,
  ids: Set<string>,
  problems: Set<string>,
): Promise<Map<string, Sheet>> {
  const { vite } = project;
  const seenClasses = new Map<string, Classes>();
  for (const id of ids) seenClasses.set(id, await classesOf(vite, id).catch(() => ({})));

  processAllCss(project);
  const sheets = new Map<string, Sheet>();
  for (const [id, seen] of seenClasses) {
    try {
      const css = await compile(vite, id);
      const real = Object.entries(await classesOf(vite, id));
      sheets.set(id, { css, classes: real.map(([key, names]) => [seen[key] ?? names, names]) });
    } catch (error) {
      const file = path.relative(project.config.root, id.replace(/\?.*/, ""));
      const [reason] = stripVTControlCharacters((error as Error).message).split("\n");
      problems.add(`The pages are drawn without ${file}, which does not compile: ${reason}`);
    }
  }
  return sheets;
}

/** The CSS that the dev server would send for a `<link>`, after every plugin of the project. */
async function compile({ environments: { client } }: ViteDevServer, id: string): Promise<string> {
  const [file, query] = id.split("?") as [string, string?];
  const direct = `${file}?direct${query ? `&${query}` : ""}`;
  const loaded = (await client.pluginContainer.load(direct)) ?? (await readFile(file, "utf8"));
  const source = typeof loaded === "string" ? loaded : loaded.code;
  return (await client.pluginContainer.transform(source, direct)).code;
}

type Classes = Record<string, string>;

/** What a CSS module exports under the present settings. */
async function classesOf(vite: ViteDevServer, id: string): Promise<Classes> {
  if (!CSS_MODULE.test(id)) return {};
  const { moduleGraph } = vite.environments.ssr;
  const known = moduleGraph.getModuleById(id);
  if (known) moduleGraph.invalidateModule(known);
  return (await vite.ssrLoadModule(id)).default as Classes;
}
