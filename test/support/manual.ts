import fs from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** The README and each page under docs/, by their paths from the root. */
export const PAGES = [
  "README.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

const FENCED = /^```(\w*)\n(.*?)^```$/gms;
const FILE_NAME = /^\/\/ ([\w./-]+\.\w+)(?:, continued)?\n/;

const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8").replaceAll("\r\n", "\n");

/** A page without its code blocks. */
export const proseOf = (page) => read(page).replace(FENCED, "");

/** The code blocks of a page. `file` is the name that a block gives itself in its first line. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCED)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    file: FILE_NAME.exec(code)?.[1],
    line: text.slice(0, index).split("\n").length,
  }));
}

/** The first block of a page that calls itself `file`. */
export function printedFile(page, file) {
  const block = blocksOf(page).find((candidate) => candidate.file === file);
  if (!block) throw new Error(`${page} has no block that starts with "// ${file}".`);
  return block.code;
}

/**
 * The `tsx` blocks of the manual as files, in a folder for each page. Blocks with the same name are
 * joined, and one without a name is a test file that is named after its line.
 */
export function samples() {
  const files = {};
  for (const page of PAGES) {
    for (const { language, code, file, line } of blocksOf(page)) {
      if (language !== "tsx") continue;
      const name = `${path.basename(page, ".md")}/${file ?? `line-${line}.test.tsx`}`;
      files[name] = (files[name] ?? "") + code;
    }
  }
  return files;
}
