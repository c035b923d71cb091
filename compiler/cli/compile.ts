import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CompileError } from "../compile-error.ts";
import { compileModule } from "../compile.ts";
import { decode } from "../decode.ts";
import { problem } from "../errors.ts";
import { FRAMEWORKS, type Framework } from "../framework.ts";
import { MAX_SOURCE_BYTES } from "../limits.ts";
import { PACKAGE } from "../precheck.ts";
import { readArguments, readFramework, UsageError } from "./arguments.ts";
import { frameworkOfFolder } from "./project-framework.ts";
import { planTargets, rebase } from "./targets.ts";

export const HELP = `Usage: vitest-facts compile <files...> [options]

Compiles fact files to Vitest suites that run without the plugin.

Options:
  -o, --out-dir <folder>  Write the suites there, with relative imports adjusted.
                          Without it, they are printed.
      --framework <name>  ${FRAMEWORKS.join(", ")}. By default it is detected.
  -h, --help              Show this text.
  -v, --version           Show the version.

Exit codes:
  0  Done.
  1  A file has errors, or cannot be read or written.
  2  The command line is wrong.
`;

export function run(args: string[]): number {
  const { values, positionals: files } = readArguments(args, {
    "out-dir": { type: "string", short: "o" },
    framework: { type: "string" },
  });
  if (files.length === 0) throw new UsageError("Name at least one file to compile.");
  if (values["out-dir"] === "") throw new UsageError("--out-dir needs a folder.");
  return compileFiles(files, values["out-dir"], readFramework(values.framework));
}

function compileFiles(files: string[], outDir?: string, framework?: Framework): number {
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
