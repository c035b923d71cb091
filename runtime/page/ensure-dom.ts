import { patch } from "../patch.ts";
import { LEAVE_CLIENT_KEY, REMOVE_DOM_KEY } from "../shared/global-keys.ts";
import { compileFor, forgetModules, sharesWorker } from "../vitest-internals.ts";

const STYLE_FILES = ["css", "scss", "sass", "less"];

const ASSET_FILES = `apng bmp png jpg jpeg gif svg ico webp avif mp4 webm ogg mp3 wav flac aac
  woff woff2 eot ttf otf webmanifest pdf txt`.split(/\s+/);

/** Gives the test an embedded DOM if it has none. Returns a function that undoes it. */
export async function ensureDom(): Promise<() => void> {
  if (typeof document !== "undefined") return () => {};
  const { installEmbeddedDom } = await import("./embedded-dom.ts");
  return keepInGlobal(REMOVE_DOM_KEY, installEmbeddedDom());
}

/**
 * Has the modules that load from now on treated as they are in Vitest's DOM environments: Vite
 * compiles them as client code, and a dependency may `require()` a style sheet or an image.
 */
export function compileForClient(): void {
  compileFor("client");
  if (Symbol.for(LEAVE_CLIENT_KEY) in globalThis) return;
  // In a shared worker, the modules that an earlier file has loaded are of the other kind.
  if (sharesWorker()) forgetModules();
  const undos = requireAssets();
  keepInGlobal(LEAVE_CLIENT_KEY, () => {
    undos.forEach((undo) => undo());
    compileFor("server");
    forgetModules();
  });
}

function requireAssets(): (() => void)[] {
  const { extensions } = process.getBuiltinModule("node:module").createRequire(process.execPath);
  return [...STYLE_FILES, ...ASSET_FILES].map((type) =>
    patch(extensions, `.${type}`, (module: NodeJS.Module, file: string) => {
      module.exports = STYLE_FILES.includes(type) ? "" : file;
    }),
  );
}

/** The plugin's set-up file finds `undo` there as the next file starts. It is called only once. */
function keepInGlobal(name: string, undo: () => void): () => void {
  const key = Symbol.for(name);
  const undoOnce = (): void => {
    if (Reflect.get(globalThis, key) !== undoOnce) return;
    Reflect.deleteProperty(globalThis, key);
    undo();
  };
  Reflect.set(globalThis, key, undoOnce);
  return undoOnce;
}
