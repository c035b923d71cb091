// Makes docs/gallery.png from the gallery of an example app. It needs `chromium` on PATH, and the
// app as `npm run example -- mui-app` installs it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../test/support/chromium.ts";

const ROOT = path.resolve(import.meta.dirname, "..");
const APP = path.resolve(process.argv[2] ?? path.join(ROOT, "examples/mui-app"));
const FACT = "invites a member";
const STEP = "<Fill";

const outDir = fs.mkdtempSync(path.join(os.tmpdir(), "gallery-"));
const browser = await launchChromium();
try {
  const command = path.join(APP, "node_modules/vitest-facts/dist/compiler/cli.js");
  execFileSync(process.execPath, [command, "gallery", "-o", outDir], {
    cwd: APP,
    stdio: "inherit",
  });

  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.goto(pathToFileURL(path.join(outDir, "index.html")).href);
  await page.getByRole("navigation").getByRole("link", { name: FACT }).click();
  await page.getByRole("heading", { name: FACT }).waitFor();
  await page.getByRole("main").getByRole("link", { name: STEP }).click();
  await page.frameLocator("iframe").locator("input[data-gallery-mark]").waitFor();
  await page.getByRole("heading", { name: FACT }).click();
  await page.screenshot({ path: path.join(ROOT, "docs/gallery.png") });
} finally {
  await browser.close();
  fs.rmSync(outDir, { recursive: true });
}
