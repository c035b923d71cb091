import fs from "node:fs";
import path from "node:path";

const executablePath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

/** Tests that need Chromium are skipped without it. CI installs it. */
export const hasChromium = executablePath !== undefined;

/** Playwright's options for the Chromium on PATH, which then makes no requests of its own. */
export function launchOptions() {
  if (!executablePath) throw new Error("These tests need `chromium` on PATH.");
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"];
  return { executablePath, args: ["--no-first-run", ...quiet.map((name) => `--disable-${name}`)] };
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch(launchOptions());
}
