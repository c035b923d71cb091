import { parseArgs, type ParseArgsConfig } from "node:util";
import { nearest } from "../../runtime/shared/nearest.ts";
import { FRAMEWORKS, isFramework, type Framework } from "../framework.ts";

/** The command cannot start as it was called. The message is shown, and the exit code is 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Arguments<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

/** Reads a command's options and positional arguments, and refuses an option that it lacks. */
export function readArguments<const T extends Options>(args: string[], options: T): Arguments<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(-+([^']*))'/.exec(message);
    if (!unknown) throw new UsageError(message);
    const meant = nearest(unknown[2]!, [...Object.keys(options), "help", "version"]);
    throw new UsageError(
      `Unknown option ${unknown[1]}.${meant ? ` Did you mean --${meant}?` : ""}`,
    );
  }
}

export function readFramework(value: string | undefined): Framework | undefined {
  if (value === undefined || isFramework(value)) return value;
  throw new UsageError(`--framework takes one of ${FRAMEWORKS.join(", ")}, not "${value}".`);
}
