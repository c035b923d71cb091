import fs from "node:fs";
import { expect } from "vitest";
import { fixture } from "./toolchains.ts";

const LOCAL = { ci: false };
const SOURCES = ["src/new.test.tsx", "src/stale.test.tsx"];

const ROWS = `for (const row of ["a", "b"]) <Fact name={row}><Setup><p>{row}</p></Setup></Fact>;
<Fact name="random"><Setup><p>{Math.random()}</p></Setup></Fact>;`;

/** The text of the two fact files, as the `recording` or the `recorded` fixture has it. */
export const sourcesOf = (name) => SOURCES.map((file) => String(fixture(name)[file]));

/** The text of the two fact files, as a project has it now. */
export const sourcesIn = (project) => SOURCES.map(project.read);

/** Takes a project with the `recording` fixture through Vitest's three snapshot modes. */
export async function expectRecording(project) {
  const [unrecorded, stale] = sourcesOf("recording");
  const [recorded, updated] = sourcesOf("recorded");

  const inCi = await project.run();
  expect(inCi.failures["is recorded"], inCi.output).toContain("Nothing is recorded in CI");
  expect(sourcesIn(project)).toEqual([unrecorded, stale]);

  project.write("src/rows.test.tsx", ROWS);
  const local = await project.run([], LOCAL);
  fs.rmSync(project.path("src/rows.test.tsx"));
  expect(local.output).toContain("the outputs differ");
  expect(local.output).toContain("The recording does not repeat");
  expect(local.statuses, local.output).toMatchObject({
    "is recorded": "passed",
    "is updated": "failed",
  });
  expect(local.output).toContain("src/stale.test.tsx:7:");
  expect(sourcesIn(project)).toEqual([recorded, stale]);

  const updating = await project.run(["--update"], LOCAL);
  expect(updating.status, updating.output).toBe(0);
  expect(sourcesIn(project)).toEqual([recorded, updated]);
}
