import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CompileError } from "../compile-error.ts";
import { compileModule } from "../compile.ts";
import { decode } from "../decode.ts";
import { problem } from "../errors.ts";
import type { Framework } from "../framework.ts";
import { MAX_SOURCE_BYTES } from "../limits.ts";
import { PACKAGE } from "../precheck.ts";
import { HELP, readArguments, UsageError, type CompileCommand } from "./arguments.ts";
import { frameworkOfFolder } from "./project-framework.ts";
import { planTargets, rebase } from "./targets.ts";

/** Runs the command line, and gives the exit code. */
export function main(args: string[]): number {
  try {
    const command = readArguments(args);
    if (typeof command === "object") return compileFiles(command);
    process.stdout.write(command === "help" ? HELP : `${version()}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`vitest-facts: ${error.message}\nSee "vitest-facts --help".`);
    return 2;
  }
}

function version(): string {
  return (createRequire(import.meta.url)(`${PACKAGE}/package.json`) as { version: string }).version;
}

function compileFiles({ files, outDir, framework }: CompileCommand): number {
  const targets = outDir === undefined ? undefined : planTargets(files, outDir);
  let status = 0;
  for (const file of new Set(files)) {
    try {
      const target = targets?.get(file);
      const code = compileFile(file, target, framework);
      if (code === undefined) console.error(`${file}: no facts, skipped.`);
      else if (target) save(code, file, target);
      else process.stdout.write(files.length > 1 ? `// ${JSON.stringify(file)}\n${code}\n` : code);
    } catch (error) {
      const { message } = error as Error;
      console.error(error instanceof CompileError ? `${message}\n` : `${file}: ${message}`);
      status = 1;
    }
  }
  return status;
}

function compileFile(file: string, target?: string, framework?: Framework): string | undefined {
  const options = {
    filename: file,
    framework: framework ?? frameworkOfFolder(path.dirname(path.resolve(file))),
    readable: true,
    rebase: target ? (specifier: string) => rebase(specifier, file, target) : undefined,
  };
  return compileModule(read(file), options, { isFactFile: true })?.code;
}

function read(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error("There is no such file.");
  if (stats.isDirectory()) throw new Error("This is a folder. Name the files in it.");
  // UTF-16 takes at most twice the room, so a file this large need not be read to be refused.
  if (stats.size > 2 * MAX_SOURCE_BYTES + 2) {
    throw new CompileError("", file, [problem("file-too-large", 0)]);
  }
  return decode(readFileSync(file), file).text;
}

function save(code: string, file: string, target: string): void {
  if (existsSync(target) && !readFileSync(target, "utf8").includes(`"${PACKAGE}/runtime"`)) {
    throw new Error(`${target} exists and is not a compiled suite. Choose another --out-dir.`);
  }
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, code);
  console.log(`${file} -> ${target}`);
}
