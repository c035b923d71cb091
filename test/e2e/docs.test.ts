import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { blocksOf, PAGES, printedFile, proseOf, ROOT, samples } from "../support/manual.ts";
import { createProject } from "../support/project.ts";

describe("the samples", () => {
  const files = samples();
  const firstFact = blocksOf("README.md").find(({ language }) => language === "tsx");
  let run;
  let results;

  beforeAll(async () => {
    const project = createProject({
      ...files,
      "vite.config.ts": printedFile("README.md", "vite.config.ts"),
      "alone/first.test.tsx": firstFact.code,
      [firstFact.file]: firstFact.code.replace("aria-pressed={liked}", "aria-pressed={false}"),
    });
    run = await project.run();
    results = new Map(
      JSON.parse(project.read("report.json")).testResults.map((result) => [
        path.relative(project.dir, result.name).replaceAll(path.sep, "/"),
        result,
      ]),
    );
  });

  const testFiles = Object.keys(files).filter((file) => file.endsWith(".test.tsx"));

  test.each([...testFiles, "alone/first.test.tsx"])("%s passes", (file) => {
    const { status, message, assertionResults } = results.get(file);
    const failures = assertionResults.flatMap(({ failureMessages }) => failureMessages);
    expect({ status, message, failures }).toEqual({ status: "passed", message: "", failures: [] });
    expect(assertionResults.map((result) => result.status)).toContain("passed");
  });

  test("import each block that is not a test", () => {
    const isImported = (module) =>
      testFiles.some(
        (file) =>
          path.dirname(file) === path.dirname(module) &&
          files[file].includes(`"./${path.basename(module, ".tsx")}"`),
      );
    const modules = Object.keys(files).filter((file) => !testFiles.includes(file));
    expect(modules.filter((module) => !isImported(module))).toEqual([]);
  });

  test("print no warning, and leave no unhandled error", () => {
    expect(run.output).not.toMatch(/^stderr \||Unhandled/m);
  });

  test("fail as the README shows", () => {
    const shown = blocksOf("README.md").find(({ language }) => language === "text");
    const trimLines = (text) => text.replace(/ +$/gm, "");
    expect(trimLines(run.output)).toContain(trimLines(shown.code));
  });
});

describe("the links", () => {
  const linksOf = (page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);

  /** As GitHub makes them from headings. */
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );

  function resolves(page, link) {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return false;
    return !anchor || anchorsOf(target).includes(anchor);
  }

  test.each(PAGES)("of %s resolve", (page) => {
    expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
  });

  test("of the README reach each page", () => {
    expect(["README.md", ...linksOf("README.md")]).toEqual(expect.arrayContaining(PAGES));
  });
});
