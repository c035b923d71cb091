import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { constants } from "node:os";
import path from "node:path";
import { UsageError } from "./arguments.ts";

/** The path of a module as the project in the working folder has it, such as `vitest/node`. */
export function resolveInProject(specifier: string): string | undefined {
  try {
    return createRequire(path.resolve("package.json")).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Starts the Vitest of the project in the working folder, as `npx vitest ...args` would. */
export function spawnVitest(args: readonly string[], options: SpawnOptions = {}): ChildProcess {
  const manifest = resolveInProject("vitest/package.json");
  if (!manifest) {
    throw new UsageError(
      `Vitest is not installed in ${process.cwd()}. Run this in your project's folder, after "npm install -D vitest".`,
    );
  }
  const { bin } = createRequire(manifest)(manifest) as { bin: { vitest: string } };
  const script = path.resolve(path.dirname(manifest), bin.vitest);
  return spawn(process.execPath, [script, ...args], { stdio: "inherit", ...options });
}

/** Waits for a process to end. A signal gives the code that a shell would report. */
export async function exitCodeOf(child: ChildProcess): Promise<number> {
  const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
  return code ?? 128 + constants.signals[signal];
}
