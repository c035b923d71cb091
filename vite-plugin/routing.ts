import type { Plugin } from "vite";
import { ADAPTER_FILE } from "./adapters.ts";
import { routeFactoryCalls } from "./routing/factory-calls.ts";
import { loadRoutingModule, ROUTE_MODULE, routedRuntimeId } from "./routing/modules.ts";
import { COMPAT_FACTORY_EXPORTS, FACTORY_EXPORTS, JSX_RUNTIMES } from "./routing/table.ts";
import { servesTests } from "./vitest-internals.ts";

/**
 * Lets the runtime step in where project code makes elements, which is how stubs reach any depth.
 * Until a fact asks for that, project code calls the framework's own functions.
 */
export function routing(): Plugin[] {
  let underVitest = false;
  let routed = FACTORY_EXPORTS;
  const isRouted = (id: string | undefined): boolean =>
    underVitest &&
    id !== undefined &&
    !id.startsWith("\0") &&
    !id.includes("/node_modules/") &&
    !ADAPTER_FILE.test(id);

  return [
    {
      name: "vitest-facts:route-jsx",
      apply: "serve",
      enforce: "pre",
      configResolved(config) {
        const isCompat = config.resolve.alias.some(({ replacement }) =>
          /preact\/compat/.test(replacement),
        );
        routed = isCompat ? COMPAT_FACTORY_EXPORTS : FACTORY_EXPORTS;
        underVitest = servesTests(config);
      },
      resolveId(source, importer, options) {
        if (source === ROUTE_MODULE) return `\0${source}`;
        // The scan for dependencies to pre-bundle must find the real runtime.
        if (!JSX_RUNTIMES.has(source) || !isRouted(importer) || Reflect.get(options, "scan"))
          return;
        return this.resolve(source, importer, options).then(
          (real) => real && routedRuntimeId(source, real.id),
        );
      },
      load: loadRoutingModule,
    },
    {
      name: "vitest-facts:route-calls",
      apply: "serve",
      // After JSX is compiled, which may itself call createElement().
      enforce: "post",
      transform(code, id) {
        return isRouted(id) ? routeFactoryCalls(code, () => this.parse(code), routed) : undefined;
      },
    },
  ];
}
