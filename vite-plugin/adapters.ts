import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin, UserConfig } from "vite";
import type {} from "vitest/config";
import { FRAMEWORKS, TRAITS } from "../compiler/framework.ts";
import { PACKAGE } from "../compiler/precheck.ts";

const WITH_SEVERAL_BUILDS = FRAMEWORKS.filter((name) => TRAITS[name].hasSeveralBuilds);

/**
 * The built adapters of the frameworks that ship several builds. Vite must resolve their imports,
 * as it does the project's: Node's conditions may pick another build, with a state of its own.
 */
export const ADAPTER_FILE: RegExp = new RegExp(
  `/dist/runtime/frameworks/(?:${WITH_SEVERAL_BUILDS.join("|")})/index\\.js`,
);

const apply: Plugin["apply"] = (_config, { command }) =>
  command === "serve" && Boolean(process.env.VITEST);

/** Gives the adapters the same copy of their framework as the project's code, and a DOM for it. */
export function adapters(): Plugin[] {
  return [
    { name: "vitest-facts:environment", apply, config: { order: "pre", handler: spareJsdom } },
    { name: "vitest-facts:inline", apply, config: { order: "post", handler: inlineAdapters } },
  ];
}

/** Solid's plugin chooses jsdom if nothing else is set. Without it, facts have the embedded DOM. */
async function spareJsdom(config: UserConfig): Promise<UserConfig | undefined> {
  if (config.test?.environment || !(await hasPlugin(config.plugins, "solid"))) return undefined;
  return isInstalled("jsdom", config) ? undefined : { test: { environment: "node" } };
}

function inlineAdapters(config: UserConfig): void {
  const deps = (((config.test ??= {}).server ??= {}).deps ??= {});
  if (deps.inline === true) return;
  // Solid's plugin lists each package that has Solid as a peer. All of ours would load slowly.
  const others = (deps.inline ?? []).filter((entry) => entry !== PACKAGE);
  deps.inline = [...others, ADAPTER_FILE];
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
