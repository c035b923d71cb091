import { parse } from "@babel/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../compiler/analyze/index.ts";
import { compile, CompileError } from "../../compiler/index.ts";
import { record } from "../../compiler/record/index.ts";
import { damaged, file } from "../support/random-source.ts";
import { firstRecording } from "../support/recording.ts";

const FILENAME = "a.test.tsx";
const SETTINGS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

function expectValidOutput(source: string): void {
  const code = compile(source, { filename: FILENAME, rebase: (path) => `../${path}` })?.code;
  if (code === undefined) return;
  parse(code, {
    sourceType: "module",
    plugins: ["jsx", "typescript"],
    allowUndeclaredExports: true,
  });
  expect(code.split("\n")).toHaveLength(source.split(/\r\n|[\r\n]/).length);
}

test("a well-formed file gives code that parses, with as many lines", () => {
  fc.assert(fc.property(file, expectValidOutput), SETTINGS);
});

test("a damaged file gives such code, or errors inside the file", () => {
  const property = fc.property(damaged, (source) => {
    try {
      expectValidOutput(source);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const lines = source.split(/\r\n|[\r\n]/);
      for (const { line, column } of error.diagnostics) {
        expect(column).toBeLessThanOrEqual(lines[line - 1]!.length + 1);
      }
    }
  });
  fc.assert(property, SETTINGS);
});

function factsOf(source: string) {
  try {
    return analyze(source, FILENAME).facts;
  } catch (error) {
    if (error instanceof CompileError) return [];
    throw error;
  }
}

test("recording into any file that compiles only adds text, and leaves a file that compiles", async () => {
  const change = firstRecording('<p class="a">{b} */ `c`</p><hr>');
  let written = 0;
  const property = fc.asyncProperty(fc.oneof(file, damaged), async (source) => {
    const facts = factsOf(source);
    if (facts.length === 0) return;
    const requests = facts.map(({ node, steps }) => ({
      fact: node.start,
      step: steps.length,
      change,
    }));
    const result = await record(source, requests, { filename: FILENAME });
    expectValidOutput(result.source);

    const added = requests.map((request) =>
      Number(result.written.some(({ block }) => block === request)),
    );
    expect(factsOf(result.source).map(({ steps }) => steps.length)).toEqual(
      facts.map(({ steps }, index) => steps.length + added[index]),
    );
    const original = source.replace(/\s/g, "");
    let kept = 0;
    for (const unit of result.source.split("")) if (unit === original[kept]) kept++;
    expect(original.slice(kept)).toBe("");
    if (added.includes(1)) written++;
  });
  await fc.assert(property, SETTINGS);
  expect(written).toBeGreaterThan(10);
});
