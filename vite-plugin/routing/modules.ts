import { ROUTER_KEY } from "../../runtime/shared/global-keys.ts";
import { JSX_RUNTIMES } from "./table.ts";

/** Exports `route(factory)`, which gives the function to call in a factory's place. */
export const ROUTE_MODULE = "virtual:vitest-facts/route";

const RUNTIME_PREFIX = "\0virtual:vitest-facts/jsx/";

const ROUTER = `const router = (globalThis[Symbol.for(${JSON.stringify(ROUTER_KEY)})] ??= { listeners: [] });
router.isRouted = true;
const route = (factory) => (router.route && typeof factory === "function" ? router.route(factory) : factory);`;

/**
 * The id of the module that stands in front of one copy of a JSX runtime. It holds all that loading
 * needs, since a cached importer is not resolved again. Encoded, it does not look like a dependency.
 */
export function routedRuntimeId(source: string, realId: string): string {
  return RUNTIME_PREFIX + Buffer.from(JSON.stringify([source, realId])).toString("base64url");
}

export function loadRoutingModule(id: string): string | undefined {
  if (id === `\0${ROUTE_MODULE}`) return `${ROUTER}\nexport { route };`;
  if (!id.startsWith(RUNTIME_PREFIX)) return undefined;

  const encoded = id.slice(RUNTIME_PREFIX.length).replace(/\?.*/, "");
  const [source, realId] = JSON.parse(Buffer.from(encoded, "base64url").toString()) as string[];
  const factories = JSX_RUNTIMES.get(source!) ?? [];
  // Live bindings: without stubs, no wrapper lies between project code and the framework.
  return `import * as real from ${JSON.stringify(realId)};
${ROUTER}
export default real.default;
export const Fragment = real.Fragment;
export let ${factories.join(", ")};
function bind() {
  ${factories.map((name) => `${name} = route(real.${name});`).join(" ")}
}
bind();
router.listeners.push(bind);`;
}
