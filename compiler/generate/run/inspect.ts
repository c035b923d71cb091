import { UsageError } from "../../cli/arguments.ts";
import { startVitest } from "./process.ts";
import type { ProjectInfo } from "./reporter.ts";

/** Asks Vitest about its config, and which test files it would run beside these files. */
export async function inspectProject(files: string[]): Promise<ProjectInfo> {
  let info: ProjectInfo | undefined;
  const vitest = startVitest([], { VITEST_FACTS_GENERATING: "inspect" }, (event) => {
    if (event.type === "ready") return vitest.send(files);
    if (event.type === "project") info = event.info;
    vitest.kill();
  });
  const output = await vitest.ended;
  if (!info) throw new UsageError(`Vitest does not start in this folder.\n\n${output}\n`);
  if (!info.hasPlugin) {
    throw new UsageError(
      'Your Vite or Vitest config lacks the plugin. Import { facts } from "vitest-facts/vite", and add facts() to its plugins.',
    );
  }
  return info;
}
