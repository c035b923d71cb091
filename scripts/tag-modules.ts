// Named exports and globals must be spelt out, so these two modules are written from the tags' files.
import fs from "node:fs";
import path from "node:path";
import { TAGS } from "../runtime/shared/tags/table.ts";

const RUNTIME = path.resolve(import.meta.dirname, "../runtime");
const HEADER = "// Written by `npm run tags`. Change the file of a tag instead.";

/** An exported tag with its TSDoc. */
const DEFINITION =
  /^(\/\*\*(?:(?!\*\/).)*\*\/)\nexport const (\w+):[^;]*?=\s+(?:defineStep|uncompiled)\b/gms;

interface Definition {
  name: string;
  doc: string;
  file: string;
}

/** The text of each module that lists the tags, by its path. */
export function tagModules(): Map<string, string> {
  const tags = findTags();
  const exports = tags
    .filter(({ file }) => file.startsWith("steps/"))
    .map(({ name, file }) => `export { ${name} } from "${file.replace("steps", ".")}";`);
  const globals = tags.map(({ name, doc }) =>
    `${doc}\nconst ${name}: typeof tags.${name};`.replace(/^/gm, "  "),
  );
  const imports = [
    'import "./frameworks/jsx-types.ts";',
    'import type * as tags from "./index.ts";',
  ];
  const lines = (...parts: string[]): string => [HEADER, ...parts, ""].join("\n");
  return new Map([
    [path.join(RUNTIME, "steps/index.ts"), lines(...exports)],
    [path.join(RUNTIME, "globals.ts"), lines(...imports, "", "declare global {", ...globals, "}")],
  ]);
}

function findTags(): Definition[] {
  const definitions = fs
    .readdirSync(RUNTIME, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...fs.readFileSync(path.join(RUNTIME, file), "utf8").matchAll(DEFINITION)].map(
        ([, doc, name]) => ({ name: name!, doc: doc!, file: file.replaceAll(path.sep, "/") }),
      ),
    );
  return Object.keys(TAGS).map((name) => {
    const definition = definitions.find((each) => each.name === name);
    if (definition) return definition;
    throw new Error(`No file exports <${name}> from defineStep(), with a TSDoc comment above it.`);
  });
}
