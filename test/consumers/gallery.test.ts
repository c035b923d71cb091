import { afterAll, beforeAll, test } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { frameOf, openGallery, runGallery, show, styleOf } from "../support/gallery.ts";
import { configOf, conformanceFiles } from "./support/frameworks.ts";
import {
  chromium,
  createToolchainProject,
  describeToolchains,
  INSTALLED,
} from "./support/toolchains.ts";

const FIELD = `import styles from "./Field.module.css";
import "./plain.css";
export const Field = () => <label id="plain">Name<input CLASS={styles.field} /></label>;`;

const VUE_FIELD = `<template><label id="plain">Name<input :class="$style.field" /></label></template>
<style scoped>#plain { color: rgb(0, 0, 1) }</style>
<style module>.field { color: rgb(0, 0, 2) }</style>`;

function filesOf(framework, folder = framework) {
  const isVue = framework === "vue";
  const files = {
    "vite.config.ts": configOf(framework, { test: { name: folder, testTimeout: 60_000 } }),
    "tsconfig.json": conformanceFiles(framework)["tsconfig.json"],
    "src/Field.vue": VUE_FIELD,
    "src/Field.tsx": FIELD.replace("CLASS", framework === "react-19" ? "className" : "class"),
    "src/Field.module.css": ".field { color: rgb(0, 0, 2) }",
    "src/plain.css": "#plain { color: rgb(0, 0, 1) }",
    "src/a.test.tsx": `import { ExpectedFocus, Fact, Fill, Setup } from "vitest-facts";
      import ${isVue ? 'Field from "./Field.vue"' : '{ Field } from "./Field"'};
      <Fact name="in ${folder}">
        <Setup><Field /></Setup>
        <Fill label="Name" value="Ada" />
        <ExpectedFocus label="Name" />
      </Fact>;
      <Fact name="is planned" todo />;`,
  };
  return Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]);
}

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

describeToolchains("the gallery", (toolchain) => {
  test("shows each framework, and a run in a browser, with its styles", async ({ expect }) => {
    const folders = [...INSTALLED, "browser"];
    const { imports, option } = chromium(toolchain);
    const project = await createToolchainProject(toolchain, {
      ...Object.fromEntries(INSTALLED.flatMap((framework) => filesOf(framework))),
      ...Object.fromEntries(filesOf("react-19", "browser")),
      "browser/vite.config.ts": `${imports}\n${configOf("react-19", { test: "TEST" })}`.replace(
        '"TEST"',
        `{ name: "browser", browser: ${option} }`,
      ),
      "vitest.config.ts": `export default { test: { projects: ${JSON.stringify(folders)} } };`,
    });
    const { status, output } = await runGallery(project);
    expect(status, output).toBe(0);

    const page = await browser.newPage();
    await openGallery(page, project);
    expect(await page.getByRole("link", { name: "is planned" }).count(), output).toBe(5);
    for (const folder of folders) {
      await show(page, `in ${folder}`, 2);
      const field = frameOf(page).locator("[data-gallery-mark]");
      expect(await field.inputValue(), folder).toBe("Ada");
      expect(await styleOf(frameOf(page).locator("#plain"), "color"), folder).toBe("rgb(0, 0, 1)");
      expect(await styleOf(field, "color"), folder).toBe("rgb(0, 0, 2)");
    }
  });
});
