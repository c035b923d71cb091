import path from "node:path";
import { ts } from "@ts-morph/common";
import type { Framework } from "../../framework.ts";

export interface TypeConfig {
  options: ts.CompilerOptions;
  /** The project's own declaration files, which hold its globals. */
  ambient: string[];
}

const IMPORT_SOURCES = { react: "react", preact: "preact", solid: "solid-js", vue: "vue" };

/** The compiler options that apply to `file`, with Vite's aliases where the project names none. */
export function typeConfigFor(
  file: string,
  framework: Framework,
  aliases: Record<string, string>,
): TypeConfig {
  const [nearest] = ["tsconfig.json", "jsconfig.json"].flatMap(
    (name) => ts.findConfigFile(path.dirname(file), ts.sys.fileExists, name) ?? [],
  );
  const configs = nearest ? withReferences(nearest) : [];
  // Vite's template has a root config that only refers to one for the app and one for Node.
  const config =
    configs.find(({ fileNames }) => fileNames.some((name) => path.resolve(name) === file)) ??
    configs.find(({ fileNames }) => fileNames.some((name) => /\.(?:tsx|vue)$/.test(name))) ??
    configs[0];
  const paths = Object.entries(aliases).flatMap(([name, target]) => [
    [name, [target]],
    [path.posix.join(name, "*"), [path.join(target, "*")]],
  ]);
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    strict: !config,
    jsxImportSource: IMPORT_SOURCES[framework],
    pathsBasePath: process.cwd(),
    ...config?.options,
    paths: { ...Object.fromEntries(paths), ...config?.options.paths },
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
    skipLibCheck: true,
    noEmit: true,
    noUnusedLocals: false,
  };
  if (!needsExtensions(options)) {
    Object.assign(options, {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    });
  }
  return { options, ambient: config?.fileNames.filter((name) => name.endsWith(".d.ts")) ?? [] };
}

/** Whether a relative import must end in `.js`. */
export function needsExtensions({ module = ts.ModuleKind.ESNext }: ts.CompilerOptions): boolean {
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

function withReferences(file: string, seen = new Set<string>()): ts.ParsedCommandLine[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const vue = { extension: ".vue", isMixedContent: true, scriptKind: ts.ScriptKind.Deferred };
  const config = ts.getParsedCommandLineOfConfigFile(file, {}, host, undefined, undefined, [vue]);
  const referred = (config?.projectReferences ?? []).map(ts.resolveProjectReferencePath);
  return config ? [config, ...referred.flatMap((each) => withReferences(each, seen))] : [];
}
