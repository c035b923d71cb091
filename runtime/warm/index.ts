// The runner of a warm worker, which keeps the fact files that share it apart.
import { compileForClient } from "../page/ensure-dom.ts";
import { setIsolation, usualRunner, type Runner } from "./module-runner.ts";
import { warmUp, type WarmWorker } from "./worker.ts";

/** Where Vite runs this module, as it does a linked package, it does so again for each file. */
const host = globalThis as { __vitest_facts_warm__?: WarmWorker };

const UsualRunner: new (config: unknown) => Runner = await usualRunner();

/** @internal */
export default class WarmRunner extends UsualRunner {
  constructor(config: unknown) {
    super(config);
    setIsolation(true);
  }

  override async onBeforeCollect(paths: string[]): Promise<void> {
    compileForClient();
    if (typeof document === "undefined") {
      // It is never removed, because dependencies keep the document that they first saw.
      (await import("../page/embedded-dom.ts")).installEmbeddedDom();
    }
    (host.__vitest_facts_warm__ ??= warmUp()).beginFile(paths[0]!);
    await super.onBeforeCollect?.(paths);
  }

  override async onAfterRunFiles(files: unknown[]): Promise<void> {
    await super.onAfterRunFiles?.(files);
    await host.__vitest_facts_warm__!.endFile();
    setIsolation(false);
  }
}
