// Turns the results of a test file into the entries of the gallery's list.
import { createHash } from "node:crypto";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { normalizePath } from "vite";
import type { SerializedError } from "vitest";
import type { TestCase, TestModule, TestSuite } from "vitest/node";
import type { FactTrace, Page } from "../../runtime/shared/gallery.ts";
import { pathOf } from "../file-id.ts";
import type { GalleryFact, GalleryStep, Status } from "./data.ts";
import { sourceReader } from "./source.ts";

/** The file's path from the root, with its project if that has a name. */
export function nameOf({ moduleId, project }: TestModule): string {
  const file = normalizePath(path.relative(project.vitest.config.root, moduleId));
  return project.name ? `[${project.name}] ${file}` : file;
}

/** The facts of a file, and whatever else failed in it, so that a red run never looks green. */
export function factsOf(
  module: TestModule,
  traces: Record<string, FactTrace>,
  copyPage: (page: Page) => Page,
): GalleryFact[] {
  const read = sourceReader();
  const entries: Omit<GalleryFact, "id">[] = [];

  function stepsOf(trace: FactTrace): GalleryStep[] {
    const file = trace.origin ? pathOf(trace.origin.file, module) : module.moduleId;
    const sources = read(file).stepsOf(trace);
    return trace.steps.map(({ tag, line, failed, page, before, expected }, index) => ({
      source: sources?.[index] ?? `<${tag}>`,
      line,
      failed,
      page: page && copyPage(page),
      before: before && copyPage(before),
      expected: expected && copyPage(expected),
    }));
  }

  for (const suite of [module, ...module.children.allSuites()]) {
    const errors = suite.errors().map(describeError);
    if (errors.length === 0) continue;
    const name = `This ${suite.type === "module" ? "file" : "group"} failed outside its tests`;
    entries.push({ name, groups: groupsOf(suite), status: "failed", errors, steps: [] });
  }

  // What `-t` filters out counts as skipped, and nobody asked to see it.
  const listsSkipped = !module.project.vitest.config.testNamePattern;
  for (const test of module.children.allTests()) {
    const status = statusOf(test);
    const trace = traces[test.id];
    const isListed =
      trace ||
      status === "failed" ||
      (status !== "passed" && listsSkipped && read(module.moduleId).hasFactAt(test.location?.line));
    if (!isListed) continue;
    const errors = status === "failed" ? (test.result().errors ?? []).map(describeError) : [];
    entries.push({
      name: test.name,
      groups: groupsOf(test.parent),
      status,
      // Each retry adds its error.
      errors: [...new Set(errors)],
      steps: trace ? stepsOf(trace) : [],
    });
  }

  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const title = JSON.stringify([nameOf(module), entry.groups, entry.name]);
    counts.set(title, (counts.get(title) ?? 0) + 1);
    const hash = createHash("sha256").update(`${title}${counts.get(title)}`);
    return { id: hash.digest("hex").slice(0, 12), ...entry };
  });
}

export function describeError({ name, message, diff }: SerializedError): string {
  const kind = name && name !== "FactError" ? `${name}: ` : "";
  return stripVTControlCharacters(`${kind}${message}${diff ? `\n\n${String(diff)}` : ""}`);
}

function statusOf(test: TestCase): Status {
  const { state } = test.result();
  if (state === "passed" || state === "failed") return state;
  return test.options.mode === "todo" ? "todo" : "skipped";
}

function groupsOf(parent: TestSuite | TestModule): string[] {
  return parent.type === "module" ? [] : [...groupsOf(parent.parent), parent.name];
}
