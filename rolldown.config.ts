import { isBuiltin } from "node:module";
import path from "node:path";
import { defineConfig, type OutputOptions, type RolldownOptions } from "rolldown";
import manifest from "./package.json" with { type: "json" };
import { cssByCondition } from "./scripts/css-by-condition.ts";
import { ENTRIES } from "./scripts/entries.ts";
import { lazyImports } from "./scripts/lazy-imports.ts";
import { licences } from "./scripts/licences.ts";
import { libraryEdits } from "./scripts/library-edits.ts";

/** The project's Vitest loads these by their paths while `vitest-facts generate` runs. */
const GENERATE = ["runtime/generate/index.ts", "compiler/generate/run/reporter.ts"];

/** The `imports` field of package.json chooses one of these for "#css". */
const CSS = ["runtime/libraries/css.ts", "runtime/libraries/css-on-demand.ts"];

const sources = [...CSS, ...Object.values(ENTRIES), "compiler/cli.ts", ...GENERATE];
const isRuntime = (source: string): boolean => source.startsWith("runtime/");

/**
 * One file loads far quicker than hundreds, and every test file loads the runtime afresh. So its
 * libraries are bundled, as is the compiler's parser. These are dependencies only for their types.
 */
const BUNDLED = /^@testing-library\/|^@babel\/types$/;

const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !BUNDLED.test(name),
);

/** Two chunks hold what every fact needs, each with its imports. The first needs no Vitest. */
const groups = [
  {
    name: "markup",
    test: /runtime[\\/]markup[\\/]\w+[\\/](compare|report|from-dom|from-jsx)\.ts/,
    priority: 1,
  },
  { name: "facts", test: /runtime[\\/](fact[\\/]run-fact|render)\.ts/ },
];

/** One character outside ASCII doubles the memory that a file's source takes, and slows reading it. */
const OUTPUT: OutputOptions = { dir: "dist", charset: "ascii", comments: false };

/** What happy-dom needs only for a real request. */
const NETWORKING = ["child_process", "http", "https", "ws"];

export default defineConfig([
  modules("runtime", sources.filter(isRuntime), { cleanDir: true, codeSplitting: { groups } }),
  modules(
    "compiler",
    sources.filter((source) => !isRuntime(source)),
  ),
  script("css", "runtime/libraries/css-exports.ts"),
  script("happy-dom", "happy-dom"),
  script("testing-library", "runtime/libraries/testing-library-exports.ts"),
  {
    // The gallery's index.html holds this as its one script.
    input: { "gallery-viewer": "vite-plugin/gallery/viewer/main.tsx" },
    moduleTypes: { ".css": "text" },
    plugins: [licences("licenses/gallery-viewer.md")],
    output: { ...OUTPUT, format: "iife", minify: true },
  },
]);

function modules(name: string, entries: string[], output?: OutputOptions): RolldownOptions {
  return {
    input: Object.fromEntries(entries.map((source) => [source.replace(/\.ts$/, ""), source])),
    external: (id) => isBuiltin(id) || external.some((other) => `${id}/`.startsWith(`${other}/`)),
    // Not "node", which would put `createRequire` into chunks that a browser loads.
    platform: "neutral",
    resolve: {
      mainFields: ["module", "main"],
      alias: { "happy-dom": path.resolve("runtime/libraries/happy-dom.ts") },
    },
    plugins: [cssByCondition(), libraryEdits(), licences(`licenses/${name}.md`)],
    preserveEntrySignatures: "allow-extension",
    output: { ...OUTPUT, chunkFileNames: "chunks/[name]-[hash].js", ...output },
  };
}

/** A library as one CommonJS file, which V8 can cache the bytecode of on any version of Node. */
function script(name: string, input: string): RolldownOptions {
  return {
    input: { [name]: input },
    // Optional native add-ons of ws.
    external: ["bufferutil", "utf-8-validate"],
    platform: "node",
    resolve: { mainFields: ["module", "main"] },
    plugins: [libraryEdits(), lazyImports(NETWORKING), licences(`licenses/${name}.md`)],
    // Printers tell a DOM node by the name of its class, which must not become `Text$1`.
    output: { ...OUTPUT, format: "cjs", entryFileNames: "[name].cjs", keepNames: true },
  };
}
