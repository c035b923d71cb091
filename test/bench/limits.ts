// Inputs at the size limits, and past them. Each gives what came of it.
import { compile } from "../../compiler/index.ts";
import { diffMarkup } from "../../runtime/diff.ts";
import { factExpecting, factFile } from "./workloads.ts";

const nested = (levels) => `${"<div>".repeat(levels)}a${"</div>".repeat(levels)}`;
const siblings = (nodes) => "<i></i>".repeat(nodes);

const compiling = (source) =>
  `${compile(source, { filename: "a.test.tsx" }).facts.length} compiled`;
const comparing = (html) => `${diffMarkup(html, html).length} differences`;

export const LIMITS = {
  "compile 9.8 MB of facts": () => compiling(factFile(55_000)),
  "compile 11 MB of facts": () => compiling(factFile(62_000)),
  "compile 500 levels": () => compiling(factExpecting(nested(500))),
  "compile 100,000 levels": () => compiling(factExpecting(nested(100_000))),
  "compare 512 levels": () => comparing(nested(511)),
  "compare 100,000 levels": () => comparing(nested(100_000)),
  "compare 1,000,000 nodes": () => comparing(siblings(1_000_000)),
  "compare 5,000,000 nodes": () => comparing(siblings(5_000_000)),
};
