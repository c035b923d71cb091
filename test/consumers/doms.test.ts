import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { conformanceFiles } from "./support/frameworks.ts";
import { expectRecording } from "./support/recording.ts";
import {
  chromium,
  createToolchainProject,
  describeToolchains,
  fixture,
  INSTALLED,
  TOOLCHAINS,
} from "./support/toolchains.ts";

const LATEST = Object.keys(TOOLCHAINS).at(-1);

/** Those of this repository's own fact files that need nothing of Node. */
const OWN_FACTS = [
  "libraries/headless-ui",
  "libraries/radix",
  "locate/locators",
  "output/expected-output",
  "steps/choose",
  "steps/click-actions",
  "steps/fill",
  "steps/forms",
  "steps/key-actions",
  "steps/keyboard",
  "steps/pointer",
  "steps/time",
  "steps/upload",
].map((name) => `test/runtime/${name}.test.tsx`);

const REACT = `import react from "@vitejs/plugin-react";
import { facts } from "vitest-facts/vite";
export default { plugins: [react(), facts()] };`;

/** A Vitest config that runs the folder's Vite config in a DOM. */
function configFor(dom, toolchain) {
  const { imports, option } = chromium(toolchain);
  const choice = dom === "chromium" ? `browser: ${option}` : `environment: "${dom}"`;
  return `${imports}
import config from "./vite.config.ts";
export default { ...config, test: { testTimeout: 60000, ${choice} } };`;
}

function reactProject(toolchain, dom, files) {
  const configs = { "vite.config.ts": REACT, "vitest.config.ts": configFor(dom, toolchain) };
  return createToolchainProject(toolchain, { ...files, ...configs });
}

/** Each project starts without Vite's cache, which is when a late dependency reloads the page. */
async function expectToPass(project, atLeast) {
  const { status, output, tests } = await project.run();
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/unexpectedly reloaded|externalized for browser|Failed to resolve/);
  expect(tests.length).toBeGreaterThanOrEqual(atLeast);
  expect(tests.filter((result) => result.status !== "passed")).toEqual([]);
}

describeToolchains("Chromium", (toolchain) => {
  const frameworks = toolchain === LATEST ? INSTALLED : ["react-19"];

  test.each(frameworks)("passes the conformance suite of %s", async (framework) => {
    const project = await createToolchainProject(toolchain, {
      ...conformanceFiles(framework),
      ...(framework === "react-19" && fixture("doms")),
      "vitest.config.ts": configFor("chromium", toolchain),
    });
    await expectToPass(project, 55);
  });

  test("records the same text as the embedded DOM", async () => {
    await expectRecording(await reactProject(toolchain, "chromium", fixture("recording")));
  });
});

test("Chromium gives this repository's own facts the same verdicts", async () => {
  const read = (file) => [file, fs.readFileSync(path.resolve(import.meta.dirname, "../..", file))];
  const files = Object.fromEntries([...OWN_FACTS, "test/support/failure.ts"].map(read));
  await expectToPass(await reactProject(LATEST, "chromium", files), 100);
});

test.each(["node", "happy-dom", "jsdom"])(
  "the %s environment has Chromium's verdicts",
  async (dom) => {
    await expectToPass(await reactProject(LATEST, dom, fixture("doms")), 9);
  },
);

test.each(["happy-dom", "jsdom"])("%s records the same text as the embedded DOM", async (dom) => {
  await expectRecording(await reactProject(LATEST, dom, fixture("recording")));
});
