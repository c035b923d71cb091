import fs from "node:fs";
import path from "node:path";
import { describe } from "vitest";
import { launchOptions } from "../../support/chromium.ts";
import { asDeveloped, createConsumer, filesIn } from "./consumer.ts";
import { conformanceFiles, FRAMEWORKS } from "./frameworks.ts";

/** With the Vitest 4 and Vite 8 that everything else here runs on, these are the supported versions. */
export const TOOLCHAINS = {
  "vitest-3-vite-6": {
    packages: {
      vitest: "~3.2.0",
      vite: "~6.4.0",
      "@vitejs/plugin-react": "^4.7.0",
      "@vitest/browser": "~3.2.0",
    },
  },
  "vitest-4-vite-7": {
    packages: {
      vitest: "^4.1.0",
      vite: "^7.0.0",
      "@vitejs/plugin-react": "^5.0.0",
      "@vitest/browser-playwright": "^4.1.0",
    },
  },
  "vitest-5-vite-8": {
    node: "node_modules/node/bin/node",
    packages: {
      node: "^24.0.0",
      "@types/node": "^24.0.0",
      vitest: "^5.0.0",
      vite: "^8.0.0",
      "@vitest/browser-playwright": "^5.0.0",
    },
  },
};

/** The frameworks that every toolchain has installed. */
export const INSTALLED = ["react-19", "preact-10", "solid", "vue"];

const LIBRARIES = {
  ...Object.assign({}, ...INSTALLED.map((framework) => FRAMEWORKS[framework].packages)),
  ...asDeveloped("typescript", "@types/node", "jsdom", "happy-dom", "axe-core", "axios"),
  ...asDeveloped("@testing-library/react", "radix-ui", "@headlessui/react"),
  "@testing-library/dom": "^10.4.0",
  "@testing-library/jest-dom": "^6.9.0",
  "@testing-library/user-event": "^14.6.0",
  "@vitejs/plugin-react-swc": "^4.0.0",
  playwright: "^1.56.0",
};

/** Declares the same tests for each toolchain. The toolchains run side by side, their tests in turn. */
export function describeToolchains(title, declare) {
  describe.concurrent.each(Object.keys(TOOLCHAINS))("%s", (toolchain) => {
    describe(title, { concurrent: false }, () => declare(toolchain));
  });
}

const fixtures = (name) => path.resolve(import.meta.dirname, "../fixtures", name);

/** The files of a folder in `fixtures`, with the `failure()` helper beside them. */
export function fixture(name, prefix = "src") {
  const helper = fs.readFileSync(path.resolve(import.meta.dirname, "../../support/failure.ts"));
  return { ...filesIn(fixtures(name), prefix), [`${prefix}/failure.ts`]: helper };
}

/** A project that holds `files`, in the one install that all tests of a toolchain take turns with. */
export function createToolchainProject(name, files) {
  const { packages, node } = TOOLCHAINS[name];
  return createConsumer({ name, node, files, packages: { ...LIBRARIES, ...packages } });
}

/** The conformance suite of each installed framework, in a folder of that framework's name. */
export function conformanceFolders() {
  const entries = INSTALLED.flatMap((framework) =>
    Object.entries(conformanceFiles(framework)).map(([file, text]) => [
      `${framework}/${file}`,
      text,
    ]),
  );
  return Object.fromEntries(entries);
}

/** The source of a `test.browser` option that runs the Chromium on PATH, and the import it needs. */
export function chromium(toolchain) {
  const launch = JSON.stringify(launchOptions());
  const common = "enabled: true, headless: true, screenshotFailures: false, connectTimeout: 300000";

  if ("@vitest/browser" in TOOLCHAINS[toolchain].packages) {
    const instances = `[{ browser: "chromium", launch: ${launch} }]`;
    return {
      imports: "",
      option: `{ ${common}, provider: "playwright", instances: ${instances} }`,
    };
  }
  return {
    imports: 'import { playwright } from "@vitest/browser-playwright";',
    option: `{ ${common}, provider: playwright({ launchOptions: ${launch} }), instances: [{ browser: "chromium" }] }`,
  };
}
