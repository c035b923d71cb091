// Follows docs/tutorial.md from top to bottom, with the files, edits and output that it prints.
import { expect, test } from "vitest";
import { blocksOf } from "../support/manual.ts";
import { createProject } from "../support/project.ts";

const COMPONENT = "src/Signup.tsx";
const FACT = "src/Signup.test.tsx";

const blocks = blocksOf("docs/tutorial.md");
const codeIn = (language) =>
  blocks.filter((block) => block.language === language).map(({ code }) => code);
const versionsOf = (file) => blocks.filter((block) => block.file === file).map(({ code }) => code);
const trimLines = (text) => text.replace(/ +$/gm, "");

test("the tutorial holds", async () => {
  const [unrecorded, recorded] = versionsOf(FACT);
  const [restyle, mistake, undo, reword] = codeIn("diff");
  const project = createProject({
    "vite.config.ts": versionsOf("vite.config.ts")[0],
    "src/index.css": "body { font-family: sans-serif }",
    [COMPONENT]: versionsOf(COMPONENT)[0],
    [FACT]: unrecorded,
  });
  const run = (...args) => project.run(args, { ci: false });
  const apply = (diff) => {
    const [before, after] = diff.split("\n").map((line) => line.slice(1));
    expect(project.read(COMPONENT)).toContain(before);
    project.write(COMPONENT, project.read(COMPONENT).replace(before, after));
  };

  expect((await run()).status).toBe(0);
  expect(project.read(FACT)).toBe(recorded);

  apply(restyle);
  expect((await run()).status).toBe(0);

  apply(mistake);
  expect(trimLines((await run()).output)).toContain(trimLines(codeIn("text")[0]));
  apply(undo);

  apply(reword);
  expect((await run("-u")).status).toBe(0);
  expect(project.read(FACT)).toBe(recorded.replace("Enter your", "We need your"));

  project.write("src/Signup.join.test.tsx", versionsOf("src/Signup.join.test.tsx")[0]);
  const args = codeIn("sh").at(-1).trim().split(" ").slice(2);
  const gallery = await project.node([`${project.installed}/dist/compiler/cli.js`, ...args]);
  expect(gallery.status, gallery.output).toBe(0);
  expect(project.read("facts-gallery/index.html")).toContain("joins with an address");
});
