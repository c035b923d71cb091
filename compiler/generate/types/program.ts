// The project's own TypeScript may be missing, or be version 7, which has no JavaScript API. So
// types are read with the copy that ts-morph ships.
import path from "node:path";
import { getLibFiles, libFolderInMemoryPath, ts } from "@ts-morph/common";
import type { Modules, Resolve } from "../source/modules.ts";
import type { TypeConfig } from "./config.ts";

/** Makes a program of files that exist only in memory, and of all that they import. */
export type Compile = (files: ReadonlyMap<string, string>) => ts.Program;

/** TypeScript looks for `./Card.vue` under this name too. */
const VUE = /(?<=\.vue)\.tsx$/;

const fileExists = (file: string): boolean => ts.sys.fileExists(file.replace(VUE, ""));

export function createResolver({ options }: TypeConfig): Resolve {
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  const host = { ...ts.sys, fileExists };
  return (specifier, importer) => {
    const file = ts.resolveModuleName(specifier, importer, options, host, cache).resolvedModule;
    const isOwn =
      file && !file.isExternalLibraryImport && !/\.d\.m?ts$|\.json$/.test(file.resolvedFileName);
    return isOwn ? path.resolve(file.resolvedFileName.replace(VUE, "")) : undefined;
  };
}

export function createCompiler({ options, ambient }: TypeConfig, modules: Modules): Compile {
  const libraries = new Map(
    getLibFiles().map(({ fileName, text }) => [`${libFolderInMemoryPath}/${fileName}`, text]),
  );
  const parsed = new Map<string, ts.SourceFile>();
  let oldProgram: ts.Program | undefined;

  return (files) => {
    const readFile = (file: string): string | undefined => {
      if (VUE.test(file)) return modules.get(path.resolve(file.replace(VUE, "")))?.text ?? "";
      return files.get(path.resolve(file)) ?? libraries.get(file) ?? ts.sys.readFile(file);
    };
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getDefaultLibLocation: () => libFolderInMemoryPath,
      getDefaultLibFileName: () => `${libFolderInMemoryPath}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (file) => files.has(path.resolve(file)) || fileExists(file),
      readFile,
      getSourceFile(file, language) {
        const text = parsed.has(file) ? undefined : readFile(file);
        if (text !== undefined) parsed.set(file, ts.createSourceFile(file, text, language));
        return parsed.get(file);
      },
    };
    const rootNames = [...ambient, ...files.keys()];
    return (oldProgram = ts.createProgram({ rootNames, options, host, oldProgram }));
  };
}

/** The first type error on each line of a file, by the line's index. */
export function errorsByLine(program: ts.Program, file: string): Map<number, string> {
  const source = program.getSourceFile(file)!;
  const errors = program.getSemanticDiagnostics(source).map(({ start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n").at(-1)!.trim();
    return [source.getLineAndCharacterOfPosition(start).line, message] as const;
  });
  return new Map(errors.reverse());
}
