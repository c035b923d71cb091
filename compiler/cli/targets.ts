import { statSync } from "node:fs";
import path from "node:path";
import { UsageError } from "./arguments.ts";

/** Where each file's suite goes. Below the folder that the files share, the layout is kept. */
export function planTargets(files: readonly string[], outDir: string): Map<string, string> {
  const base = files.map((file) => path.dirname(path.resolve(file))).reduce(commonFolder);
  const inputs = new Set(files.map(identify));
  return new Map(
    files.map((file) => {
      const target = path.join(outDir, path.relative(base, file));
      if (inputs.has(identify(target))) {
        throw new UsageError(
          `${target} is an input, and is never overwritten. Choose another --out-dir.`,
        );
      }
      return [file, target];
    }),
  );
}

function commonFolder(folder: string, other: string): string {
  const parent = path.dirname(folder);
  const holds = path.relative(folder, other).split(path.sep)[0] !== "..";
  return holds || parent === folder ? folder : commonFolder(parent, other);
}

/** The same for all of a file's names: links, and spellings in another case. */
function identify(file: string): string {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return path.resolve(file);
  }
}

/** Makes a module path that is relative to `file` relative to `target`. */
export function rebase(specifier: string, file: string, target: string): string {
  const module = path.resolve(path.dirname(file), specifier);
  const relative = path.relative(path.dirname(target), module).replaceAll(path.sep, "/");
  return /^\.\.(?:\/|$)/.test(relative) ? relative : `./${relative}`;
}
