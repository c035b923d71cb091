import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { SerializedError } from "vitest";
import type { TestModule, Vitest } from "vitest/node";
import {
  GALLERY_KEY,
  GALLERY_PREAMBLE,
  NodeTable,
  type FileTrace,
  type GalleryRequest,
} from "../../runtime/shared/gallery.ts";
import { LocalFiles } from "./local-files.ts";
import { DATA_ID, type Gallery, type GalleryFile } from "./data.ts";
import { describeError, factsOf, nameOf } from "./facts.ts";
import { copyNodes } from "./nodes.ts";
import { loadSheets } from "./sheets.ts";

/** Relative to the chunk that this module is built into. */
const VIEWER = "../gallery-viewer.js";

/** Writes one HTML file that holds the viewer and all that it shows. */
export async function writeGallery(
  vitest: Vitest,
  modules: readonly TestModule[],
  errors: readonly SerializedError[],
  request: GalleryRequest,
): Promise<void> {
  const table = new NodeTable();
  const localFiles = new LocalFiles();
  const files: GalleryFile[] = [];
  const traced = modules.filter((module) => GALLERY_KEY in module.meta());
  const { sheetsOf, problems } = await loadSheets(traced, request.css);

  for (const module of modules) {
    const trace = Reflect.get(module.meta(), GALLERY_KEY) as FileTrace | undefined;
    const sheets = sheetsOf.get(module) ?? [];
    const copy = copyNodes(table, trace?.nodes ?? [], {
      find: localFiles.finderFor(module.project.vite.config),
      classes: new Map(sheets.flatMap(({ classes }) => classes)),
      falseScrollbar: trace?.falseScrollbar,
    });
    const facts = factsOf(module, trace?.facts ?? {}, copy.page);
    if (facts.length === 0) continue;
    files.push({ name: nameOf(module), facts, sheets: sheets.map(({ css }) => copy.sheet(css)) });
  }

  const warnings = [...problems, ...localFiles.problems];
  for (const warning of warnings) vitest.logger.warn(`vitest-facts: ${warning}`);
  const gallery: Gallery = {
    title: path.basename(vitest.config.root),
    files: files.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
    nodes: table.nodes,
    assets: localFiles.assets,
    warnings: [...errors.map((error) => `Unhandled ${describeError(error)}`), ...warnings],
  };
  writeFileSync(request.file, toHtml(gallery));
}

function toHtml(gallery: Gallery): string {
  const script = readFileSync(new URL(VIEWER, import.meta.url), "utf8");
  // The frames inherit this policy. It holds even for a URL that `copyNodes` has not recognised.
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `${GALLERY_PREAMBLE}
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Facts</title>
</head>
<body>
<noscript>The gallery needs JavaScript.</noscript>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(gallery).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
