// The runtime has its own copy of Testing Library, which a project's `configure()` does not reach.
// The project's copy is looked up among Node's loaded modules, because loading it would be slow.

type ConfigModule = Partial<Pick<typeof import("@testing-library/dom"), "getConfig">>;

const CONFIG_FILE = /@testing-library[\\/]dom[\\/]dist[\\/]config\.js$/;

function loadedModules(): NodeJS.Dict<NodeJS.Module> {
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  if (!import.meta.url.startsWith("file:")) return {};
  return node?.getBuiltinModule?.("node:module").createRequire(import.meta.url).cache ?? {};
}

/** The `testIdAttribute` that the project has given to Testing Library, if it has given one. */
export function usersTestIdAttribute(): string | undefined {
  const modules = loadedModules();
  return Object.keys(modules)
    .filter((file) => file.endsWith("config.js") && CONFIG_FILE.test(file))
    .map((file) => (modules[file]!.exports as ConfigModule).getConfig?.().testIdAttribute)
    .find((attribute) => attribute !== undefined && attribute !== "data-testid");
}
