// Runs inside the project's Vitest, and passes on to the command what happens there.
import path from "node:path";
import type { Reporter, TestCase, TestModule, TestProject, Vitest } from "vitest/node";
import { ANNOTATION, type Report } from "../../../runtime/shared/generate.ts";

export interface ProjectInfo {
  /** For each file that was asked about, the ends that the name of a test file beside it may have. */
  suffixes: string[][];
  hasPlugin: boolean;
  aliases: Record<string, string>;
}

export type Event =
  | { type: "project"; info: ProjectInfo }
  | { type: "loading" | "loaded"; file: string }
  | { type: "broken" | "stray"; file: string; error: string }
  | { type: "report"; file: string; title: string; report: Report }
  | { type: "result"; file: string; title: string; error?: string }
  | { type: "ready" | "end" };

function send(event: Event): Promise<unknown> {
  return new Promise((resolve) => process.send!(event, resolve));
}

export default class GenerateReporter implements Reporter {
  async onInit({ projects }: Vitest): Promise<void> {
    // Vitest has a process group of its own, which nobody else would end once the command is gone.
    process.once("disconnect", () =>
      process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL"),
    );
    if (process.env.VITEST_FACTS_GENERATING !== "inspect") return void process.channel?.unref();
    process.once(
      "message",
      (files: string[]) => void send({ type: "project", info: describe(projects, files) }),
    );
    void send({ type: "ready" });
    // The command ends this process once it has its answer.
    await new Promise(() => {});
  }

  onTestModuleQueued({ moduleId }: TestModule): void {
    void send({ type: "loading", file: moduleId });
  }

  onTestModuleCollected({ moduleId }: TestModule): void {
    void send({ type: "loaded", file: moduleId });
  }

  async onTestCaseAnnotate(
    { module, name }: TestCase,
    { type, message }: { type: string; message: string },
  ): Promise<void> {
    if (type !== ANNOTATION) return;
    await send({
      type: "report",
      file: module.moduleId,
      title: name,
      report: JSON.parse(message) as Report,
    });
  }

  onTestCaseResult(test: TestCase): void {
    const { state, errors } = test.result();
    if (state !== "passed" && state !== "failed") return;
    void send({
      type: "result",
      file: test.module.moduleId,
      title: test.name,
      error: errors?.[0]?.message,
    });
  }

  onTestModuleEnd(module: TestModule): void {
    const [error] = module.errors();
    if (error) void send({ type: "broken", file: module.moduleId, error: error.message });
  }

  async onTestRunEnd(
    ...[modules, errors]: Parameters<NonNullable<Reporter["onTestRunEnd"]>>
  ): Promise<void> {
    for (const module of modules) {
      // Vitest 3 does not report the end of a file whose set-up file has thrown.
      this.onTestModuleEnd(module);
      // Again, because a recording that is refused fails its test only now.
      for (const test of module.children.allTests("failed")) this.onTestCaseResult(test);
    }
    for (const { VITEST_TEST_PATH: file, VITEST_TEST_NAME: title, message } of errors) {
      if (typeof file !== "string") continue;
      void send(
        typeof title === "string"
          ? { type: "result", file, title, error: message }
          : { type: "stray", file, error: message },
      );
    }
    await send({ type: "end" });
  }
}

function describe(projects: readonly TestProject[], files: readonly string[]): ProjectInfo {
  const withPlugin = projects.filter(({ vite }) =>
    vite.config.plugins.some(({ name }) => name.startsWith("vitest-facts:")),
  );
  const runs = (file: string): boolean =>
    withPlugin.some((project) => project.matchesTestGlob(file.replaceAll(path.sep, "/")));
  const suffixes = files.map((file) => {
    const { dir, name, ext } = path.parse(file);
    return ["facts", "test", "spec", "other"].filter((suffix) =>
      runs(path.join(dir, `${name}.${suffix}${ext}`)),
    );
  });
  const aliases = withPlugin
    .flatMap(({ vite }) => vite.config.resolve.alias)
    .flatMap(({ find, replacement }) =>
      typeof find === "string" ? [[find, replacement] as const] : [],
    );
  return { suffixes, hasPlugin: withPlugin.length > 0, aliases: Object.fromEntries(aliases) };
}
