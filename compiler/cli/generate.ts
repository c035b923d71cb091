import { existsSync } from "node:fs";
import { constants } from "node:os";
import { readArguments, UsageError } from "./arguments.ts";

export const HELP = `Usage: vitest-facts generate <paths...> [options]

Writes a recorded fact file beside each file that exports components.
Run it in the folder where you run Vitest. It never replaces a file.

Options:
      --wrapper <file>  Render each fact inside the component that this file exports.
      --outline         Record outlines instead of markup.
      --dry-run         List the files and components, and write nothing.
  -h, --help            Show this text.

Exit codes:
  0  Done, with or without todos.
  1  A file cannot be read or written, or Vitest cannot run facts.
  2  The command line or the project's config is wrong.
`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = readArguments(args, {
    wrapper: { type: "string" },
    outline: { type: "boolean", default: false },
    "dry-run": { type: "boolean", default: false },
  });
  if (paths.length === 0)
    throw new UsageError("Name a folder or a file with components, such as src/ui.");
  const missing = [...paths, values.wrapper ?? "."].find((each) => !existsSync(each));
  if (missing !== undefined) throw new UsageError(`There is no file or folder "${missing}".`);
  // A signal by itself would skip the exit listeners, which stop Vitest and remove the drafts.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { generate } = await import("../generate/index.ts");
  return generate({
    paths,
    wrapper: values.wrapper,
    outline: values.outline,
    dryRun: values["dry-run"],
  });
}
