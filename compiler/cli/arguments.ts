import { parseArgs } from "node:util";
import { nearest } from "../../runtime/nearest.ts";
import { FRAMEWORKS, isFramework, type Framework } from "../framework.ts";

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

const OPTIONS = {
  "out-dir": { type: "string", short: "o" },
  framework: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export interface CompileCommand {
  files: string[];
  outDir: string | undefined;
  framework: Framework | undefined;
}

/** A command line that cannot work, whatever the files hold. */
export class UsageError extends Error {}

export function readArguments(args: string[]): CompileCommand | "help" | "version" {
  const { values, positionals } = parse(args);
  if (values.help) return "help";
  if (values.version) return "version";

  const [command, ...files] = positionals;
  const { "out-dir": outDir, framework } = values;
  if (command !== "compile") {
    const cause = command === undefined ? "No command given." : `Unknown command "${command}".`;
    throw new UsageError(`${cause} The only command is "compile".`);
  }
  if (files.length === 0) throw new UsageError("Name at least one file to compile.");
  if (outDir === "") throw new UsageError("--out-dir needs a folder.");
  if (framework !== undefined && !isFramework(framework)) {
    throw new UsageError(`--framework takes one of ${FRAMEWORKS.join(", ")}, not "${framework}".`);
  }
  return { files, outDir, framework };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(-+([^']*))'/.exec(message);
    if (!unknown) throw new UsageError(message);
    const meant = nearest(unknown[2]!, Object.keys(OPTIONS));
    throw new UsageError(
      `Unknown option ${unknown[1]}.${meant ? ` Did you mean --${meant}?` : ""}`,
    );
  }
}
