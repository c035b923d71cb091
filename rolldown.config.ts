import { isBuiltin } from "node:module";
import path from "node:path";
import { defineConfig, type RolldownOptions } from "rolldown";
import manifest from "./package.json" with { type: "json" };
import { ENTRIES } from "./scripts/entries.ts";
import { licences } from "./scripts/licences.ts";

const sources = [...Object.values(ENTRIES), "compiler/cli.ts"];

/**
 * Every test file loads the runtime afresh, and one file loads far quicker than hundreds. So its
 * libraries are bundled, Testing Library too, which is a dependency only for its types.
 */
const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !name.startsWith("@testing-library/"),
);

export default defineConfig([
  {
    input: Object.fromEntries(sources.map((source) => [source.replace(/\.ts$/, ""), source])),
    external: (id) => isBuiltin(id) || external.some((name) => `${id}/`.startsWith(`${name}/`)),
    // Not "node", which would put `createRequire` into chunks that a browser loads.
    platform: "neutral",
    resolve: {
      mainFields: ["module", "main"],
      alias: { "happy-dom": path.resolve("runtime/libraries/happy-dom.ts") },
    },
    plugins: [licences("LICENSES.md")],
    preserveEntrySignatures: "allow-extension",
    output: {
      dir: "dist",
      cleanDir: true,
      chunkFileNames: "chunks/[name]-[hash].js",
      comments: false,
    },
  },
  script("happy-dom", "happy-dom"),
  script("testing-library", "runtime/libraries/testing-library-exports.ts"),
]);

/** A library as one CommonJS file, which V8 can cache the bytecode of on any version of Node. */
function script(name: string, input: string): RolldownOptions {
  return {
    input: { [name]: input },
    // Optional native add-ons of ws.
    external: ["bufferutil", "utf-8-validate"],
    platform: "node",
    resolve: { mainFields: ["module", "main"] },
    plugins: [licences(`${name}.LICENSES.md`)],
    output: {
      dir: "dist",
      format: "cjs",
      entryFileNames: "[name].cjs",
      comments: false,
    },
  };
}
