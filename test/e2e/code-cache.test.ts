import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { factFile } from "../support/warm-project.ts";

test("bytecode is kept, used as it is while sound, and written again when damaged", async () => {
  const project = createProject({ "a.test.tsx": factFile("passes") });
  // The cache is in the outermost node_modules, so this copy of the package has one to itself.
  fs.cpSync(project.installed, project.path("node_modules/vitest-facts"), { recursive: true });
  const folder = project.path("node_modules/.cache/vitest-facts");
  const run = async () => {
    const { status, output } = await project.run();
    expect(status, output).toBe(0);
    const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
    return new Map(files.map((file) => [file, fs.statSync(file).ino]));
  };

  const before = await run();
  const [sound, ...damaged] = before.keys();
  expect(damaged).not.toEqual([]);
  for (const file of damaged) {
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(file, bytes.fill(0, bytes.length >> 1));
  }
  const after = await run();
  expect([...before.keys()].filter((file) => after.get(file) === before.get(file))).toEqual([
    sound,
  ]);
});
