// The rules of docs/architecture.md.
import fs from "node:fs";
import path from "node:path/posix";
import { expect, test } from "vitest";
import { tagModules } from "../scripts/tag-modules.ts";

/** The parts of runtime/, lowest first. Each imports only from the rows before its own. */
const LAYERS = [
  ["shared", "patch.ts", "once.ts"],
  ["vitest-internals.ts", "libraries", "dom"],
  ["accessibility", "session"],
  ["markup", "page"],
  ["observer.ts"],
  ["frameworks", "locate"],
  ["state", "doubles", "input"],
  ["output"],
  ["record", "gallery", "warm", "generate"],
  ["steps"],
  ["fact"],
  ["render.ts", "generated.ts", "diff.ts", "matchers.ts"],
  ["index.ts"],
  ["globals.ts"],
];

const sources = ["compiler", "runtime", "vite-plugin"].flatMap((top) =>
  fs
    .readdirSync(top, { recursive: true })
    .map((file) => `${top}/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\.tsx?$/.test(file)),
);

const IMPORT = /^(?:import|export) (type )?(?:[^;"]* from )?"([^"]+)"|\bimport\("([^"]+)"\)/gm;

const imports = sources.flatMap((from) =>
  [...fs.readFileSync(from, "utf8").matchAll(IMPORT)].map(([, type, fixed, dynamic]) => {
    const name = fixed ?? dynamic;
    return { from, to: name.startsWith(".") ? path.join(from, "..", name) : name, isType: !!type };
  }),
);

const within = (folder) => imports.filter(({ from }) => from.startsWith(folder));
const partOf = (file) => file.split("/")[1];
const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(partOf(file)));

test("imports in the runtime run one way, types included", () => {
  expect(sources.filter((file) => file.startsWith("runtime/") && layerOf(file) < 0)).toEqual([]);
  const across = within("runtime/").filter(
    ({ from, to }) => to.startsWith("runtime/") && partOf(from) !== partOf(to),
  );
  expect(across.length).toBeGreaterThan(100);
  expect(across.filter(({ from, to }) => layerOf(to) >= layerOf(from))).toEqual([]);
});

test("the runtime loads in a browser, without the compiler and the plugin", () => {
  const isForbidden = ({ to, isType }) =>
    /^(compiler|vite-plugin)\//.test(to) || (to.startsWith("node:") && !isType);
  expect(within("runtime/").filter(isForbidden)).toEqual([]);
});

test("the compiler and the plugin use nothing of the runtime but runtime/shared", () => {
  const outside = imports.filter(({ from }) => !from.startsWith("runtime/"));
  expect(outside.filter(({ to }) => /^runtime\/(?!shared\/)/.test(to))).toEqual([]);
});

test("the compiler knows nothing of the plugin, and only its commands use Vite or files", () => {
  expect(within("compiler/").filter(({ to }) => to.startsWith("vite-plugin/"))).toEqual([]);
  const pure = within("compiler/").filter(({ from }) => !/^compiler\/(cli|generate)\b/.test(from));
  expect(pure.filter(({ to }) => /^(vite|vitest|node:fs)(\/|$)/.test(to))).toEqual([]);
});

test("no folder holds more than 20 source files", () => {
  const folders = sources.map((file) => path.dirname(file));
  const isCrowded = (folder) => folders.filter((each) => each === folder).length > 20;
  expect([...new Set(folders)].filter(isCrowded)).toEqual([]);
});

test("the lists of tags are up to date: `npm run tags` writes them", () => {
  for (const [file, text] of tagModules()) expect(fs.readFileSync(file, "utf8")).toBe(text);
});
