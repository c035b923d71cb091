import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { nearest } from "../../runtime/shared/nearest.ts";
import { PACKAGE } from "../precheck.ts";
import { UsageError } from "./arguments.ts";

/** What the module of a command exports. */
interface Command {
  HELP: string;
  /** Takes the arguments without the command's name, and gives the exit code. */
  run(args: string[]): number | Promise<number>;
}

/** A command is loaded only when it is called, so none pays for the libraries of another. */
const COMMANDS: Record<string, { usage: string; does: string; load(): Promise<Command> }> = {
  compile: {
    usage: "<files...>",
    does: "Shows the Vitest suites that fact files become.",
    load: () => import("./compile.ts"),
  },
  generate: {
    usage: "<paths...>",
    does: "Writes and records facts for components that have no tests.",
    load: () => import("./generate.ts"),
  },
  gallery: {
    usage: "[filters...]",
    does: "Writes a page that shows what each fact looked like.",
    load: () => import("./gallery.ts"),
  },
};

/** The options that may stand before the command's name. */
const LEADING = {
  "out-dir": { type: "string", short: "o" },
  framework: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Runs the command line, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, tokens } = parseArgs({ args, options: LEADING, strict: false, tokens: true });
  const name = tokens.find((token) => token.kind === "positional");
  const row = name && Object.hasOwn(COMMANDS, name.value) ? COMMANDS[name.value] : undefined;
  try {
    if (values.help) return print(row ? (await row.load()).HELP : overview());
    if (values.version) return print(`${version()}\n`);
    if (!name || !row) throw new UsageError(noSuchCommand(name?.value));
    return await (await row.load()).run(args.toSpliced(name.index, 1));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const help = row ? `${name?.value} --help` : "--help";
    console.error(`vitest-facts: ${error.message}\nSee "vitest-facts ${help}".`);
    return 2;
  }
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

function overview(): string {
  const rows = Object.entries(COMMANDS);
  const width = Math.max(...rows.map(([name]) => name.length));
  return `Usage: ${rows.map(([name, { usage }]) => `vitest-facts ${name} ${usage} [options]`).join("\n       ")}

${rows.map(([name, { does }]) => `  ${name.padEnd(width)}  ${does}`).join("\n")}

Add --help to a command to see its options. --version shows the version.
`;
}

function noSuchCommand(name: string | undefined): string {
  const names = Object.keys(COMMANDS);
  const list = `The commands are ${names.join(", ")}.`;
  if (name === undefined) return `No command given. ${list}`;
  const meant = nearest(name, names);
  return `Unknown command "${name}". ${meant ? `Did you mean "${meant}"?` : list}`;
}

function version(): string {
  return (createRequire(import.meta.url)(`${PACKAGE}/package.json`) as { version: string }).version;
}
