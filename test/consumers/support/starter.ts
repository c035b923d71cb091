import { printedFile } from "../../support/manual.ts";
import { asDeveloped, createConsumer, filesIn } from "./consumer.ts";

/** Exact, because the facts here click what its templates render. */
const CREATE_VITE = { "create-vite": "9.4.1" };

/** typescript-eslint, vue-tsc and the language service need TypeScript's JavaScript API. */
const SHARED = {
  ...CREATE_VITE,
  ...asDeveloped("vite", "vitest", "prettier", "@types/node"),
  typescript: "~6.0.3",
};

const PACKAGES = {
  "react-ts": {
    ...SHARED,
    ...asDeveloped("react", "react-dom", "@types/react", "@types/react-dom"),
    ...asDeveloped("@vitejs/plugin-react", "@testing-library/react", "vitest-mock-extended"),
    ...asDeveloped("oxlint"),
    // What the recipes of the manual import.
    ...asDeveloped("react-router", "@tanstack/react-router", "@tanstack/react-query", "zustand"),
    ...asDeveloped(
      "i18next",
      "react-i18next",
      "@faker-js/faker",
      "@emotion/styled",
      "@emotion/react",
    ),
    // The latest that eslint-plugin-react and eslint-plugin-jsx-a11y accept.
    eslint: "^9.39.0",
    "@eslint/js": "^9.39.0",
    "@vitest/eslint-plugin": "^1.6.0",
    "eslint-plugin-jsx-a11y": "^6.10.2",
    "eslint-plugin-react": "^7.37.5",
    "eslint-plugin-react-hooks": "^7.1.1",
    "eslint-plugin-react-refresh": "^0.5.8",
    "typescript-eslint": "^8.75.0",
  },
  "vue-ts": {
    ...SHARED,
    ...asDeveloped("vue"),
    "@vitejs/plugin-vue": "^6.1.1",
    "@vitejs/plugin-vue-jsx": "^5.1.0",
    "@vue/tsconfig": "^0.9.1",
    "vue-tsc": "^3.4.1",
  },
};

/** The app that `npm create vite` makes from a template, with the README's config. */
export async function createStarter(template, files = {}) {
  const project = await createConsumer({
    name: `starter-${template}`,
    packages: PACKAGES[template],
  });
  const { "package.json": _, ...scaffold } = filesIn(
    project.path(`node_modules/create-vite/template-${template}`),
  );
  const config = printedFile("README.md", "vite.config.ts");
  const all = { ...scaffold, "vite.config.ts": config, ...files };
  for (const [file, content] of Object.entries(all)) {
    project.write(file.replace(/^_/, "."), content);
  }
  return {
    ...project,
    /** Runs a command that one of its packages installed. */
    bin: (name, ...args) => project.node([`node_modules/.bin/${name}`, ...args]),
    edit: (file, from, to) => project.write(file, project.read(file).replace(from, to)),
  };
}
