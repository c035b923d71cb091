import { spawnSync } from "node:child_process";
import { exitCodeOf, spawnVitest } from "../../cli/project-vitest.ts";
import { builtFile } from "../write/drafts.ts";
import type { Event } from "./reporter.ts";

export interface Running {
  /** Resolves to the end of what Vitest printed. */
  ended: Promise<string>;
  send(message: string[]): void;
  /** Ends Vitest and its workers, even one that is stuck in a loop. */
  kill(): void;
}

const MAX_OUTPUT = 4000;

/** Starts `vitest run` with the reporter of this command. It does not outlive this process. */
export function startVitest(
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  listen: (event: Event) => void,
): Running {
  const reporter = builtFile("compiler/generate/run/reporter.js");
  const child = spawnVitest(
    ["run", `--reporter=${reporter}`, "--coverage.enabled=false", ...args],
    {
      env: { ...process.env, NO_COLOR: "1", VITEST_FACTS_GENERATING: "run", ...env },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      detached: process.platform !== "win32",
    },
  );
  let output = "";
  for (const stream of [child.stdout!, child.stderr!]) {
    stream
      .setEncoding("utf8")
      .on("data", (text: string) => (output = (output + text).slice(-MAX_OUTPUT)));
  }
  child.on("message", listen);

  const kill = (): void => {
    try {
      if (process.platform === "win32")
        spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      else process.kill(-child.pid!, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  };
  // A worker that is left would keep the pipes open.
  child.once("exit", kill);
  process.prependOnceListener("exit", kill);
  const ended = exitCodeOf(child).then(() => {
    process.off("exit", kill);
    return output.trim();
  });
  return { ended, kill, send: (message) => void child.send(message, () => {}) };
}
