import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin, UserConfig } from "vite";
import type {} from "vitest/config";

/**
 * The built adapters of the frameworks that ship several builds. Vite must resolve their imports,
 * as it does the project's: Node's conditions may pick another build, with a state of its own.
 */
export const ADAPTER_FILE: RegExp = /\/dist\/runtime\/frameworks\/(?:preact|solid|vue)\/index\.js/;

/** Gives the adapters the same copy of their framework as the project's code, and a DOM for it. */
export function adapters(): Plugin {
  return {
    name: "vitest-facts:adapters",
    apply: (_config, { command }) => command === "serve" && Boolean(process.env.VITEST),
    config: {
      // Before Solid's plugin fills in an environment.
      order: "pre",
      async handler(config) {
        const { environment, server } = config.test ?? {};
        const needsJsdom = !environment && (await hasPlugin(config.plugins, "solid"));
        return {
          test: {
            ...(server?.deps?.inline !== true && { server: { deps: { inline: [ADAPTER_FILE] } } }),
            // It would choose jsdom. Without that package, facts have the embedded DOM.
            ...(needsJsdom && !isInstalled("jsdom", config) && { environment: "node" }),
          },
        };
      },
    },
  };
}

async function hasPlugin(option: unknown, name: string): Promise<boolean> {
  const plugin: unknown = await option;
  if (!Array.isArray(plugin)) return (plugin as Plugin | undefined)?.name === name;
  return (await Promise.all(plugin.map((entry) => hasPlugin(entry, name)))).includes(true);
}

function isInstalled(name: string, { root = "." }: UserConfig): boolean {
  try {
    return Boolean(createRequire(path.resolve(root, "package.json")).resolve(name));
  } catch {
    return false;
  }
}
