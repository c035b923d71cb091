import { pathToFileURL } from "node:url";

/** Runs `vitest-facts gallery` in a project, as on a developer's machine. */
export function runGallery(project, args = [], env = {}) {
  const installed = project.installed ?? project.path("node_modules/vitest-facts");
  return project.node([`${installed}/dist/compiler/cli.js`, "gallery", ...args], {
    ci: false,
    env,
  });
}

/** Opens a project's gallery in a Playwright page. */
export async function openGallery(page, project, hash = "") {
  await page.goto("about:blank");
  await page.goto(pathToFileURL(project.path("facts-gallery/index.html")).href + hash);
  await page.getByRole("heading", { level: 1 }).waitFor();
}

/** Goes to a fact, and to a step counted from 1. */
export async function show(page, name, step) {
  const facts = page.getByRole("navigation").getByRole("link");
  await facts.filter({ hasText: name }).click();
  await page.getByRole("heading", { name }).waitFor();
  if (!step) return;
  const link = page.getByRole("main").getByRole("link", { name: `Step ${step} ` });
  await link.click();
  await link.and(page.locator("[aria-current]")).waitFor();
}

/** The page that is drawn under a title, or the only one. */
export function frameOf(page, title) {
  return page.frameLocator(title ? `iframe[title="${title}"]` : "iframe");
}

export function styleOf(locator, property) {
  return locator.evaluate((element, name) => getComputedStyle(element)[name], property);
}
