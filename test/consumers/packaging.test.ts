import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { openProject } from "../support/project.ts";
import { asDeveloped, createConsumer, filesIn } from "./support/consumer.ts";
import {
  expectEntriesToRun,
  expectTypesToHold,
  RESOLUTIONS,
  USES_ENTRIES,
} from "./support/entries.ts";

const exec = promisify(execFile);
const ROOT = path.resolve(import.meta.dirname, "../..");
const REACT_APP = asDeveloped("vitest", "react", "react-dom", "@vitejs/plugin-react");

let project;
beforeAll(async () => {
  project = await createConsumer({
    name: "packaging",
    files: USES_ENTRIES,
    packages: {
      ...REACT_APP,
      ...asDeveloped("typescript", "@types/react"),
      "typescript-5": "npm:typescript@~5.9.0",
      "@arethetypeswrong/cli": "^0.18.0",
      publint: "^0.3.0",
      pnpm: "^10.0.0",
    },
  });
});

function temporaryFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "vitest-facts-install-"));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** A React app that asks for this package as `source`, and has installed nothing yet. */
function createApp(source) {
  const dir = temporaryFolder();
  const app = openProject(dir, { vitest: path.join(dir, "node_modules/vitest/vitest.mjs") });
  const devDependencies = { ...REACT_APP, [manifest.name]: source };
  app.write("package.json", JSON.stringify({ private: true, type: "module", devDependencies }));
  for (const [file, content] of Object.entries(USES_ENTRIES)) app.write(file, content);
  return app;
}

async function expectCommandToRun(app) {
  const { stdout } = await exec(app.path("node_modules/.bin/vitest-facts"), ["--help"]);
  expect(stdout).toContain("compile");
}

describe("the tarball", () => {
  test("holds the build, the lint config, the licences and the README, and nothing else", async () => {
    const { stdout } = await exec("tar", ["-tzf", inject("tarball")]);
    const needed =
      /^package\/(?:(?:package|oxlint)\.json|LICENSE|README\.md|dist\/.*(?:\.c?js|\.d\.ts|licenses\/[\w-]+\.md))$/;
    expect(
      stdout
        .trim()
        .split("\n")
        .filter((file) => !needed.test(file)),
    ).toEqual([]);
    expect(stdout).not.toContain("runtime/fact/run-fact.d.ts");
  });

  test("imports each package that it depends on", () => {
    const built = filesIn(project.path(`node_modules/${manifest.name}/dist`));
    const text = Object.values(built).join("\n");
    const imports = (name) => new RegExp(`(?:from |import\\()"${name}["/]`).test(text);
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect(declared.filter((name) => !imports(name))).toEqual([]);
  });

  test("brings along no framework that the project did not ask for", () => {
    const others = ["preact", "solid-js", "vue", "axe-core", "jsdom", "happy-dom"];
    expect(others.filter((name) => fs.existsSync(project.path(`node_modules/${name}`)))).toEqual(
      [],
    );
  });

  test.each([
    ["publint", "node_modules/publint/src/cli.js", "run", "--strict"],
    [
      "are-the-types-wrong",
      "node_modules/@arethetypeswrong/cli/dist/index.js",
      "--profile=esm-only",
      "--no-definitely-typed",
    ],
  ])("satisfies %s", async (_name, ...command) => {
    const { status, output } = await project.node([...command, inject("tarball")]);
    expect(status, output).toBe(0);
  });
});

describe.each(["typescript", "typescript-5"])("the declarations, in %s,", (typescript) => {
  test.each(Object.keys(RESOLUTIONS))("hold with %s resolution", (resolution) =>
    expectTypesToHold(project, { typescript, resolution }),
  );
});

describe("the package runs", () => {
  test("from the tarball", async () => {
    await expectEntriesToRun(project);
    await expectCommandToRun(project);
  });

  test("in pnpm's strict layout, with nothing hoisted", async () => {
    const app = createApp(`file:${inject("tarball")}`);
    const pnpm = project.path("node_modules/pnpm/bin/pnpm.cjs");
    const flags = ["--config.hoist=false", "--strict-peer-dependencies", "--prefer-offline"];
    await exec(process.execPath, [pnpm, "install", ...flags], { cwd: app.dir });
    expect(fs.existsSync(app.path("node_modules/vite"))).toBe(false);
    await expectEntriesToRun(app);
    await expectCommandToRun(app);
  });

  test("from a git URL", async () => {
    // A repository of its own, so that what is not committed yet is tested too.
    const repository = temporaryFolder();
    const git = (...args) => exec("git", [`--git-dir=${repository}`, ...args], { cwd: ROOT });
    await git("init", "--quiet", "--bare");
    await git(`--work-tree=${ROOT}`, "add", "--all");
    const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
    await git(
      `--work-tree=${ROOT}`,
      ...author,
      "commit",
      "--no-gpg-sign",
      "--quiet",
      "--message=Test",
    );

    const app = createApp(`git+${pathToFileURL(repository)}`);
    await exec("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline"], { cwd: app.dir });
    await expectEntriesToRun(app);
    await expectCommandToRun(app);
  });
});
