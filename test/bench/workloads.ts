// Each workload makes its input for a size, and returns the work that is measured.
import { compile } from "../../compiler/index.ts";
import { record } from "../../compiler/record/index.ts";
import { compare } from "../../runtime/markup/compare/compare.ts";
import { fromActualHtml, fromExpectedHtml } from "../../runtime/markup/read/from-html.ts";
import { formatReport } from "../../runtime/markup/report/report.ts";
import { revise } from "../../runtime/record/revise.ts";
import { plainSource } from "../../runtime/record/source.ts";
import { outlineOfTable } from "./outline.ts";

const filename = "scale.test.tsx";
const IMPORTS = 'import { Click, ExpectedOutput, Fact, Setup } from "vitest-facts";\n';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A row is two nodes: the element and its text. */
const rows = (nodes, word = "Row") => times(nodes / 2, (n) => `<li class="row">${word} ${n}</li>`);
const list = (items, directive = "") => `<ul ${directive}>${items.join("\n")}</ul>`;

export const factFile = (facts) =>
  IMPORTS +
  times(
    facts,
    (n) => `<Fact name="counts ${n}">
  <Setup><Counter start={${n}} /></Setup>
  <Click role="button" name="Add" />
  <ExpectedOutput role="status"><output>${n + 1}</output></ExpectedOutput>
</Fact>;
`,
  ).join("");

export const factExpecting = (markup) =>
  `${IMPORTS}<Fact name="a"><Setup /><ExpectedOutput>${markup}</ExpectedOutput></Fact>;`;

const compiling = (source) => () => compile(source, { filename });

function comparing(expected, actual, then = (comparison) => comparison) {
  const trees = [fromExpectedHtml(expected), fromActualHtml(actual)];
  return () => then(compare(...trees));
}

function recording(facts, html) {
  const unchecked =
    IMPORTS + times(facts, (n) => `<Fact name="${n}">\n  <Setup />\n</Fact>;\n`).join("");
  const actual = fromActualHtml(html);
  const places = [...unchecked.matchAll(/<Fact /g)].map(({ index }) => index);
  return async () => {
    const requests = places.map((fact) => ({
      fact,
      step: 1,
      change: revise(plainSource(), actual, {})!.change,
    }));
    const [refused] = (await record(unchecked, requests, { filename })).refused;
    if (refused) throw new Error(refused.reason);
  };
}

export const WORKLOADS = {
  "compile facts": { size: 1000, prepare: (size) => compiling(factFile(size)) },
  "compile nodes of one expectation": {
    size: 10_000,
    prepare: (size) => compiling(factExpecting(list(rows(size)))),
  },
  "compare equal nodes": {
    size: 10_000,
    prepare: (size) => comparing(list(rows(size)), list(rows(size))),
  },
  "compare nodes that all differ": {
    size: 10_000,
    prepare: (size) => comparing(list(rows(size)), list(rows(size, "Line"))),
  },
  "compare reversed nodes, unordered": {
    size: 10_000,
    prepare: (size) => comparing(list(rows(size), "diff:unordered"), list(rows(size).reverse())),
  },
  "compare and report nodes that all differ": {
    size: 10_000,
    prepare: (size) =>
      comparing(list(rows(size)), list(rows(size, "Line")), (comparison) =>
        formatReport(comparison, { colors: false }),
      ),
  },
  "compare the outline of table cells": { size: 1000, prepare: outlineOfTable },
  "record facts": { size: 1000, prepare: (size) => recording(size, list(rows(4))) },
  "record nodes of one output": { size: 10_000, prepare: (size) => recording(1, list(rows(size))) },
};
