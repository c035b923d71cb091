import fs from "node:fs";
import { expect, test } from "vitest";
import { runGallery } from "../../support/gallery.ts";
import { config, createProject } from "../../support/project.ts";

const factNamed = (name) => `<Fact name="${name}">
  <Setup><p>a</p></Setup>
  <ExpectedOutput><p>a</p></ExpectedOutput>
</Fact>;
`;
const factFile = (...names) =>
  `import { ExpectedOutput, Fact, Setup } from "vitest-facts";\n${names.map(factNamed).join("")}`;

function dataOf(project, folder = "facts-gallery") {
  const [, json] = /id="gallery-data">(.*)<\/script>/.exec(project.read(`${folder}/index.html`));
  return JSON.parse(json);
}
const namesOf = ({ files }) => files.flatMap(({ facts }) => facts.map(({ name }) => name));

test("hands filters to Vitest, and replaces its own gallery and nothing else", async () => {
  const project = createProject({
    "a.test.tsx": factFile("one", "two"),
    "b.test.tsx": factFile("one more"),
    "out/notes.txt": "mine",
  });
  const first = await runGallery(project, ["--out-dir", "out", "a.test"]);
  expect(first.status, first.output).toBe(0);
  const before = dataOf(project, "out");
  expect(namesOf(before)).toEqual(["one", "two"]);
  const roots = before.files[0].facts.flatMap(({ steps }) => steps.map(({ page }) => page.root));
  expect(new Set(roots).size, "four equal pages").toBe(1);

  await runGallery(project, ["-t", "one", "--out-dir=out"]);
  const after = dataOf(project, "out");
  expect(namesOf(after)).toEqual(["one", "one more"]);
  expect(after.files[0].facts[0].id, "links last").toBe(before.files[0].facts[0].id);
  expect(fs.readdirSync(project.path("out"))).toEqual(["index.html", "notes.txt"]);
});

test.for([
  [["-o", "site"], "index.html exists and is not a gallery. Choose another --out-dir."],
  [["-o", "site/index.html"], "is not a folder."],
  [["--out-dir="], "--out-dir needs a folder."],
  [["--outDir", "a"], "Did you mean --out-dir?"],
  [["--css", "nope.css"], '--css needs a file, and "nope.css" is none.'],
  [["--css"], "argument missing"],
  [["-u"], "so it takes no -u."],
  [["--watch"], "so it takes no --watch."],
])("refuses %j", async ([args, message]) => {
  const project = createProject({ "site/index.html": "<!doctype html>Mine" });
  const { status, output } = await runGallery(project, args);
  expect(output).toContain(message);
  expect(status).toBe(2);
  expect(project.read("site/index.html")).toBe("<!doctype html>Mine");
});

test("fails when the config lacks the plugin", async () => {
  const project = createProject({
    "vite.config.ts": "export default {};",
    "a.test.ts": 'import { test } from "vitest"; test("a", () => {});',
  });
  const { status, output } = await runGallery(project);
  expect(output).toContain("No gallery was written. Check that tests ran, and that the config has");
  expect(status).toBe(1);
  expect(fs.existsSync(project.path("facts-gallery"))).toBe(false);
});

test("warns of a sheet that does not compile, and still passes", async () => {
  const project = createProject({
    "vite.config.ts": config({ test: '{ environment: "jsdom" }' }),
    "a.test.tsx": `import "./a.css";\n${factFile("one")}`,
    "a.css": '@import "./missing.css";',
  });
  const { status, output } = await runGallery(project);
  const warning = "The pages are drawn without a.css, which does not compile";
  expect(output).toContain(warning);
  expect(dataOf(project).warnings).toEqual([expect.stringContaining(warning)]);
  expect(status).toBe(0);
});

test("an ordinary run captures nothing", async () => {
  const project = createProject({
    "a.test.tsx": `${factFile("one")}
      import { expect, test } from "vitest";
      test("has no trace", ({ task }) => expect(task.file.meta).toEqual({}));`,
  });
  expect((await project.run()).statuses).toEqual({ one: "passed", "has no trace": "passed" });
  expect((await runGallery(project)).output).toMatch(/FAIL .* has no trace/);
});
