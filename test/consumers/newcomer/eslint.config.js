// The rules of Vite's template, with the other plugins that React projects commonly add.
import js from "@eslint/js";
import vitest from "@vitest/eslint-plugin";
import jsxA11y from "eslint-plugin-jsx-a11y";
import react from "eslint-plugin-react";
import reactHooks from "eslint-plugin-react-hooks";
import reactRefresh from "eslint-plugin-react-refresh";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import facts from "vitest-facts/eslint";

const template = {
  files: ["**/*.tsx"],
  extends: [
    js.configs.recommended,
    tseslint.configs.recommended,
    reactHooks.configs.flat.recommended,
    reactRefresh.configs.vite,
  ],
};

const others = {
  files: ["**/*.tsx"],
  extends: [
    tseslint.configs.recommendedTypeChecked,
    react.configs.flat.recommended,
    react.configs.flat["jsx-runtime"],
    jsxA11y.flatConfigs.recommended,
    vitest.configs.recommended,
  ],
  languageOptions: { parserOptions: { projectService: true } },
  settings: { react: { version: "detect" } },
  rules: { "@typescript-eslint/no-unused-expressions": ["error", { enforceForJSX: true }] },
};

const configs = {
  template: [template],
  factsInTemplate: [template, facts],
  all: [template, others],
  factsInAll: [template, others, facts],
};

export default defineConfig(configs[process.env.LINT_CONFIG]);
