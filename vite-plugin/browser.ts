import type { Plugin } from "vite";
import type { Framework } from "../compiler/framework.ts";
import { PACKAGE } from "../compiler/precheck.ts";
import { detectFramework } from "./detect-framework.ts";
import { allowTopLevelAwaitInDependencies, servesBrowserTests } from "./vitest-internals.ts";

/**
 * Has Vite pre-bundle the runtime for browser mode. Its scan reads the source, which does not import
 * the runtime, and a dependency that it meets later reloads the page in the middle of a test.
 */
export function browser(framework: Framework | undefined): Plugin {
  return {
    name: "vitest-facts:browser",
    apply: "serve",
    configResolved(config) {
      if (!servesBrowserTests(config)) return;
      const { optimizeDeps } = config.environments.client!;
      const adapter = `/runtime/${framework ?? detectFramework(config) ?? "react"}`;
      // The scan passes over a linked package, whose entries must still share one runtime.
      const entries = ["", "/runtime", adapter, "/matchers", "/diff"].map((path) => PACKAGE + path);
      optimizeDeps.include = [...new Set([...(optimizeDeps.include ?? []), ...entries])];
      allowTopLevelAwaitInDependencies(config);
    },
  };
}
