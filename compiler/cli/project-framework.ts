import { readFileSync } from "node:fs";
import path from "node:path";
import { frameworkOfImportSource, frameworkOfManifest, type Framework } from "../framework.ts";

const TS_CONFIGS = ["tsconfig.json", "tsconfig.app.json", "jsconfig.json"];

/** The framework that the nearest TypeScript config or package.json names. */
export function frameworkOfFolder(folder: string): Framework | undefined {
  const read = (name: string): string => readIfThere(path.join(folder, name));
  // These files may hold comments, so they are not JSON.
  const importSource = /^(?!\s*\/[/*]).*?"jsxImportSource"\s*:\s*"([^"]+)"/m.exec(
    TS_CONFIGS.map(read).join("\n"),
  )?.[1];
  const found =
    frameworkOfImportSource(importSource) ?? frameworkOfManifest(parseJson(read("package.json")));
  const parent = path.dirname(folder);
  return found ?? (parent === folder ? undefined : frameworkOfFolder(parent));
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** A broken manifest is for the package manager to report. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return undefined;
  }
}
