import fs from "node:fs";
import path from "node:path";

const SOURCE = /\.(?:m?[jt]sx?|vue)$/;
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|coverage|storybook-static)$/;
const FOR_TESTS =
  /\.(?:test|spec|facts|stories|story|cy|bench|d)\.\w+$|(?:^|[\\/])__(?:tests|mocks|fixtures)__[\\/]/;

/** Part of each draft's name, by which Vitest is told to run them and leftovers are known. */
export const DRAFT_MARK = ".vitest-facts-draft.";

/** The scripts and single-file components at or below a path. Links are not followed below it. */
export function sourceFiles(start: string): string[] {
  if (!fs.statSync(start).isDirectory()) return SOURCE.test(start) ? [start] : [];
  return entriesOf(start).flatMap((entry) => {
    const file = path.join(start, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : sourceFiles(file);
    return entry.isFile() && SOURCE.test(file) ? [file] : [];
  });
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Tests, stories and declarations hold no components to record, and are never imported. */
export function isForTests(file: string): boolean {
  return FOR_TESTS.test(path.relative(".", file));
}

export function withoutExtension(file: string): string {
  return file.replace(/\.\w+$/, "");
}

/** A path as the user would type it. */
export function shown(file: string): string {
  return path.relative(".", file).replaceAll(path.sep, "/") || ".";
}

/** The name of a default export that has none: `date-picker/index.tsx` gives `DatePicker`. */
export function nameAfter(file: string): string {
  const base = path.basename(withoutExtension(file));
  const name = pascalCase(base === "index" ? path.basename(path.dirname(file)) : base);
  return /^\p{Lu}/u.test(name) ? name : `Component${name}`;
}

export function pascalCase(text: string): string {
  return (text.match(/[\p{L}\p{Nd}]+/gu) ?? [])
    .map((word) => word[0]!.toUpperCase() + word.slice(1))
    .join("");
}
