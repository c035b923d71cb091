import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "rolldown";

/** Writes the licence of each package that the bundle holds code of. */
export function licences(fileName: string): Plugin {
  return {
    name: "licences",
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((output) => (output.type === "chunk" ? output.moduleIds : []))
        .flatMap((id) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
      const sections = [...new Set([...new Set(folders)].map(describe))].sort();
      const source = ["# Bundled packages", ...sections].join("\n\n");
      this.emitFile({ type: "asset", fileName, source: `${source}\n` });
    },
  };
}

function describe(folder: string): string {
  const read = (file: string): string => fs.readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
  // A package that is itself a bundle has notices for the code inside it.
  const files = fs
    .readdirSync(folder)
    .filter((entry) => /^(?:licen[cs]e|third-party)/i.test(entry));
  if (!files[0] && !license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  return `## ${name} ${version} (${license})\n\n${files.map(read).join("\n\n") || "The package has no licence file."}`;
}
