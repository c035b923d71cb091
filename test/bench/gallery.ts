// npx tsx test/bench/gallery.ts: how long a gallery of 2,000 facts takes to write, and to open.
import fs from "node:fs";
import buildPackage from "../support/build-package.ts";
import { launchChromium } from "../support/chromium.ts";
import { frameOf, openGallery, runGallery } from "../support/gallery.ts";
import { createProject } from "../support/project.ts";
import { printMachine, printTable } from "./command-line.ts";
import { measureRun, median } from "./measure.ts";

const FILES = 20;
const FACTS = 100;

/** No two facts have a row in common, which is the worst case for the size of the gallery. */
const factFile = (file) => `import { useState } from "react";
import { Click, ExpectedOutput, Fact, Setup } from "vitest-facts";

function Orders({ id }) {
  const [isPaid, setPaid] = useState(false);
  const row = (_, at) => <tr key={at}><th>{\`Order \${id}-\${at}\`}</th><td>{at * 7}</td></tr>;
  return <>
    <table><tbody>{Array.from({ length: 20 }, row)}</tbody></table>
    <button onClick={() => setPaid(true)}>{isPaid ? "Paid" : "Pay"}</button>
  </>;
}

for (let at = 0; at < ${FACTS}; at++) {
  <Fact name={\`pays order ${file}-\${at}\`}>
    <Setup><Orders id={\`${file}-\${at}\`} /></Setup>
    <Click selector="button" />
    <ExpectedOutput selector="button"><button>Paid</button></ExpectedOutput>
  </Fact>;
}`;

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

let home;
const removePackage = buildPackage({ provide: (_key, folder) => (home = folder) });
const browser = await launchChromium();
try {
  const files = Array.from({ length: FILES }, (_, file) => [`${file}.test.tsx`, factFile(file)]);
  const project = createProject(Object.fromEntries(files), home);
  const plain = (await measureRun(project)).seconds;
  const traced = await secondsOf(() => runGallery(project));
  const megabytes = fs.statSync(project.path("facts-gallery/index.html")).size / 1e6;

  const opening = [];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage();
    const open = () =>
      openGallery(page, project).then(() => frameOf(page).getByText("Paid").waitFor());
    opening.push(await secondsOf(open));
    await page.close();
  }
  const seconds = [plain, traced, median(opening)].map((value) => `${value.toFixed(1)} s`);
  printMachine();
  await printTable(
    "The gallery",
    ["Facts", "Ordinary run", "Gallery run", "Opening, to the first page", "Size"],
    [[FILES * FACTS, ...seconds, `${megabytes.toFixed(1)} MB`]],
  );
} finally {
  await browser.close();
  removePackage();
}
