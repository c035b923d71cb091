// One gallery of the app beside this file, looked at in Chromium.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import axe from "axe-core";
import { afterAll, beforeAll, beforeEach, describe, expect, test as anywhere } from "vitest";
import { hasChromium, launchChromium } from "../../support/chromium.ts";
import { frameOf, openGallery, runGallery, show, styleOf } from "../../support/gallery.ts";
import { createProject } from "../../support/project.ts";

const test = anywhere.skipIf(!hasChromium);

const APP = path.join(import.meta.dirname, "app");
const HOSTILE = '</script><img src=x onerror="top.ran = true">';
const OUTSIDE = '<svg xmlns="http://www.w3.org/2000/svg"><title>Not of this project</title></svg>';

let project, result, browser, page, elsewhere;
let connections = 0;
const errors = [];
const remote = http.createServer((_, response) => response.end());
remote.on("connection", () => connections++);

beforeAll(async () => {
  await once(remote.listen(0, "127.0.0.1"), "listening");
  elsewhere = fs.mkdtempSync(path.join(os.tmpdir(), "outside-"));
  fs.writeFileSync(path.join(elsewhere, "a.svg"), OUTSIDE);
  project = createProject();
  fs.cpSync(APP, project.dir, { recursive: true });
  result = await runGallery(project, ["--css", "src/global.css"], {
    REMOTE: `http://127.0.0.1:${remote.address().port}`,
    OUTSIDE: path.join(elsewhere, "a.svg"),
  });
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on("pageerror", (error) => errors.push(error));
});

beforeEach(() => openGallery(page, project));

afterAll(async () => {
  await browser?.close();
  remote.close();
  fs.rmSync(elsewhere, { recursive: true });
  expect(errors).toEqual([]);
});

const facts = () => page.getByRole("navigation").getByRole("link");
const heading = () => page.getByRole("heading", { level: 1 }).textContent();
const failure = () => page.getByRole("region", { name: "Failure" }).textContent();
const currentStep = () => page.locator("[aria-current=step] b").textContent();
const poll = (read) => expect.poll(read, { timeout: 10_000 });
const marked = (title) => frameOf(page, title).locator("[data-gallery-mark]");
const statuses = (scope) =>
  scope.getByRole("img").evaluateAll((icons) => icons.map((icon) => icon.ariaLabel));

describe("the run", () => {
  test("exits as the tests did, and writes no source file", () => {
    expect(result.output).toContain(
      `The gallery is in ${path.join("facts-gallery", "index.html")}`,
    );
    expect(result.status).toBe(1);
    const file = "src/wrong.test.tsx";
    expect(project.read(file)).toBe(fs.readFileSync(path.join(APP, file), "utf8"));
  });

  test("lists the facts and all that failed, with the failures first", async () => {
    const [names, states] = [await facts().allTextContents(), await statuses(facts())];
    expect(names.map((name, index) => `${states[index]}: ${name}`)).toEqual([
      "failed: This file failed outside its tests",
      `failed: ${HOSTILE}`,
      "failed: has other markup",
      "failed: lacks an element",
      "failed: has two matches",
      "failed: has another outline",
      "failed: has another state",
      "failed: is not accessible",
      "failed: never ends",
      "failed: has no check yet",
      "failed: a plain test that fails",
      "passed: is filled in",
      "passed: starts by loading",
      "passed: is huge",
      "passed: is long",
      "skipped: is skipped",
      "todo: is planned",
      // These would fail if the tests got real style sheets, or other class names.
      "passed: has styles from each source",
      "passed: clicks what only a real sheet would hide",
      "passed: locks scrolling as a dialog does",
    ]);
    expect(await failure()).toContain("This file cannot load.");
  });

  test("stores a sheet and an image once, however many pages have them", () => {
    const count = (text) => project.read("facts-gallery/index.html").split(text).length - 1;
    expect(count("#set-up {")).toBe(1);
    expect(count(btoa(project.read("public/logo.svg")))).toBe(1);
  });
});

describe("a page", () => {
  test("has the styles from each source", async () => {
    await show(page, "has styles from each source");
    const element = (id) => frameOf(page).locator(`#${id}`);
    const ids =
      "set-up global imported nested module linked emotion inserted shadow adopted tailwind";
    for (const [index, id] of ids.split(" ").entries()) {
      expect(await styleOf(element(id), "color"), id).toBe(`rgb(0, 0, ${index + 1})`);
    }
    expect(await styleOf(element("module"), "fontWeight"), "composed").toBe("800");
    expect(await styleOf(element("order"), "color"), "after --css").toBe("rgb(0, 0, 3)");
    expect(await styleOf(element("backdrop"), "backgroundImage")).toContain("data:image/svg+xml");
    const images = frameOf(page).getByRole("img");
    const widths = () => images.evaluateAll((all) => all.map((image) => image.naturalWidth));
    await poll(widths).toEqual([7, 9, 9]);
  });

  test("has no sheet that only another file imports", async () => {
    await show(page, "is filled in");
    const sheets = frameOf(page).locator("style");
    await sheets.first().waitFor({ state: "attached" });
    const css = await sheets.evaluateAll((all) => all.map((style) => style.textContent).join());
    expect(css).toContain("#global");
    expect(css).not.toContain("#imported");
  });

  test("is not squeezed by a scroll bar that was measured without layout", async () => {
    await show(page, "locks scrolling");
    expect(await styleOf(frameOf(page).locator("p"), "paddingRight")).toBe("8px");
  });

  test("shows the form as each step left it, and marks the step's element", async () => {
    const field = (label) => frameOf(page).getByLabel(label);
    await show(page, "is filled in", 1);
    expect(await field("Name").inputValue()).toBe("");
    expect(await marked().count()).toBe(0);
    for (const [index, label] of ["Name", "Name", "Note", "Gift", "Size"].entries()) {
      await show(page, "is filled in", index + 2);
      expect(await marked().getAttribute("aria-label")).toBe(label);
    }
    expect(await styleOf(marked(), "outlineStyle")).toBe("solid");
    expect(await field("Name").inputValue()).toBe("Ada");
    expect(await field("Note").inputValue()).toBe("Ring twice");
    expect(await field("Gift").isChecked()).toBe(true);
    expect(await field("Size").inputValue()).toBe("Large");
    expect(await page.locator(".steps code").first().textContent()).toBe(
      "<Setup>\n<Order />\n</Setup>\n",
    );
  });

  test("is also shown before a step that removes its element", async () => {
    await show(page, "is filled in", 7);
    expect(await marked("Before step 7").textContent()).toBe("Close");
    expect(await frameOf(page, "After step 7").getByRole("button").count()).toBe(0);
  });

  test("is the first render for a check of that", async () => {
    await show(page, "starts by loading", 1);
    expect(await frameOf(page).locator("p").textContent()).toBe("Ready");
    await show(page, "starts by loading", 2);
    expect(await frameOf(page).locator("p").textContent()).toBe("Loading");
  });

  test("is left out with a note when it is too large", async () => {
    await show(page, "is huge");
    expect(await page.getByRole("figure").textContent()).toContain(
      "more than 2,000,000 characters",
    );
    await show(page, "is long");
    expect(await page.getByRole("figure").textContent()).toContain("more than 10,000 elements");
    expect(fs.statSync(project.path("facts-gallery/index.html")).size).toBeLessThan(200_000);
  });
});

describe("a failure", () => {
  test("of markup shows both pages, with the differences marked", async () => {
    await show(page, "has other markup");
    expect(await failure()).toContain('expected "Peach", found "Pear"');
    expect(await statuses(page.getByRole("main"))).toEqual(["passed", "failed", "skipped"]);
    await poll(() => marked("Actual").allTextContents()).toEqual(["Pear", "Plum"]);
    await poll(() => marked("Expected").allTextContents()).toEqual(["Peach", "Plum"]);
    expect(await marked("Expected").last().getAttribute("class")).toBe("fresh");
    const expected = frameOf(page, "Expected");
    expect(await expected.getByRole("heading").textContent()).toBe("Fruit");
    expect(await styleOf(expected.getByRole("list"), "fontStyle"), "ignored class").toBe("italic");
    await show(page, "has other markup", 3);
    expect(await page.getByText("This step did not run.").count()).toBe(1);
  });

  test("to find what is expected shows it in the expected page", async () => {
    await show(page, "lacks an element");
    expect(await marked("Expected").textContent()).toBe("Sold out");
    expect(await frameOf(page, "Actual").locator("body").textContent()).toBe("Fruit");
  });

  test.for([
    ["has two matches", ["One", "Two"]],
    ["has another outline", ["Sold out", "Buy"]],
    ["has another state", ["Buy"]],
    ["is not accessible", ["Buy"]],
  ])("of a fact that %s marks %j", async ([name, texts]) => {
    await show(page, name);
    await poll(() => marked("When step 2 failed").allTextContents()).toEqual(texts);
  });

  test("by timeout shows the page at that moment", async () => {
    await show(page, "never ends");
    expect(await failure()).toContain("timed out");
    await frameOf(page, "When step 2 failed").getByText("Waiting").waitFor();
  });
});

describe("the viewer", () => {
  test("searches files, groups and names", async () => {
    await page.keyboard.press("/");
    await page.keyboard.type("ORDER steps.test load");
    await poll(() => facts().allTextContents()).toEqual(["starts by loading"]);
    expect(await page.getByRole("status").textContent()).toBe("1 of 20 match.");
    await page.keyboard.press("Enter");
    await poll(heading).toBe("starts by loading");
  });

  test("moves by arrow keys, also from inside a page", async () => {
    await show(page, "is filled in");
    for (const key of ["Right", "Left", "Left", "Left", "Right"]) {
      await page.keyboard.press(`Arrow${key}`);
    }
    await poll(currentStep).toBe("Step 6");
    await frameOf(page).getByLabel("Gift").click();
    expect(await frameOf(page).getByLabel("Gift").isChecked()).toBe(true);
    await page.keyboard.press("ArrowDown");
    await poll(heading).toBe("starts by loading");
    await page.keyboard.press("ArrowUp");
    await poll(heading).toBe("is filled in");
  });

  test("has a link for each view", async () => {
    await show(page, "is filled in", 4);
    await openGallery(page, project, new URL(page.url()).hash);
    expect([await heading(), await currentStep()]).toEqual(["is filled in", "Step 4"]);
    await openGallery(page, project, "#0123/1");
    expect(await heading()).toBe("This link is to a fact that is not here.");
  });

  test.for([
    ["light", 1280],
    ["dark", 1280],
    ["light", 360],
  ])("has no axe violations and fits the screen: %s, %i px", async ([colorScheme, width], own) => {
    own.onTestFinished(() => page.setViewportSize({ width: 1280, height: 800 }));
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(axe.source);
    for (const name of ["has other markup", "is planned"]) {
      await show(page, name);
      const { violations } = await page.evaluate("axe.run({ iframes: false })");
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    }
  });
});

test("hostile markup runs nothing and loads nothing", async () => {
  connections = 0;
  await show(page, HOSTILE);
  expect(await heading()).toBe(HOSTILE);
  expect(await failure()).toContain('Error: <img src=x onerror="top.ran = true">');
  const address = page.url();
  for (const text of ["Hostile", "Script", "Link", "Send", "</script><!--"]) {
    await frameOf(page).getByText(text, { exact: true }).click();
  }
  await page.waitForTimeout(500);
  expect(await page.evaluate("window.ran")).toBeUndefined();
  expect(connections).toBe(0);
  expect(page.url()).toBe(address);
  expect(await frameOf(page).getByRole("heading").textContent()).toBe("Hostile");

  const html = project.read("facts-gallery/index.html");
  for (const text of [OUTSIDE, project.read("package.json")])
    expect(html).not.toContain(btoa(text));

  // The server does notice a page that loads from it.
  await page.goto(`http://127.0.0.1:${remote.address().port}`);
  expect(connections).toBeGreaterThan(0);
});
