// tsc declares every module. Users can reach only those that an entry's declarations import.
import fs from "node:fs";
import path from "node:path";
import { ENTRIES } from "./entries.ts";

const DIST = path.resolve(import.meta.dirname, "../dist");
const RELATIVE_MODULE = /(?:from |import[ (])"(\.[^"]+)"/g;

const declarationOf = (source: string): string => source.replace(/\.[jt]s$/, ".d.ts");

const reached = new Set(Object.values(ENTRIES).map((file) => path.join(DIST, declarationOf(file))));
for (const file of reached) {
  for (const [, specifier] of fs.readFileSync(file, "utf8").matchAll(RELATIVE_MODULE)) {
    reached.add(path.resolve(path.dirname(file), declarationOf(specifier!)));
  }
}

function prune(folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) prune(file);
    else if (file.endsWith(".d.ts") && !reached.has(file)) fs.rmSync(file);
  }
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}

prune(DIST);
