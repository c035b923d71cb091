import fs from "node:fs";
import path from "node:path";
import { asDeveloped, createConsumer, filesIn } from "./consumer.ts";

const here = (file) => path.resolve(import.meta.dirname, file);

const REACT = {
  folders: ["react"],
  plugins: { react: "@vitejs/plugin-react" },
  jsx: { jsx: "react-jsx" },
};
const PREACT = {
  folders: ["preact"],
  plugins: { preact: "@preact/preset-vite" },
  jsx: { jsx: "react-jsx", jsxImportSource: "preact" },
};
const PREACT_TOOLS = { "@preact/preset-vite": "^2.10.0", "@babel/core": "^7.28.0" };
const COMPAT = {
  ...PREACT,
  folders: ["react"],
  jsx: {
    ...PREACT.jsx,
    paths: {
      react: ["./node_modules/preact/compat"],
      "react-dom": ["./node_modules/preact/compat"],
    },
  },
};

/** Each project has one framework. `folders` hold its components and the facts that only it has. */
export const FRAMEWORKS = {
  "react-19": {
    ...REACT,
    packages: asDeveloped(
      "react",
      "react-dom",
      "@types/react",
      "@types/react-dom",
      "@vitejs/plugin-react",
    ),
  },
  "react-18": {
    ...REACT,
    packages: {
      react: "^18.3.1",
      "react-dom": "^18.3.1",
      "@types/react": "^18.3.0",
      "@types/react-dom": "^18.3.0",
      ...asDeveloped("@vitejs/plugin-react"),
    },
  },
  "preact-10": { ...PREACT, packages: { ...asDeveloped("preact"), ...PREACT_TOOLS } },
  "preact-11": { ...PREACT, packages: { preact: "^11.0.0", ...PREACT_TOOLS } },
  "preact-10-compat": { ...COMPAT, packages: { ...asDeveloped("preact"), ...PREACT_TOOLS } },
  "preact-11-compat": { ...COMPAT, packages: { preact: "^11.0.0", ...PREACT_TOOLS } },
  solid: {
    folders: ["solid"],
    plugins: { solid: "vite-plugin-solid" },
    jsx: { jsx: "preserve", jsxImportSource: "solid-js" },
    packages: { ...asDeveloped("solid-js"), "vite-plugin-solid": "^2.11.0" },
  },
  vue: {
    folders: ["vue"],
    plugins: { vue: "@vitejs/plugin-vue", vueJsx: "@vitejs/plugin-vue-jsx" },
    jsx: { jsx: "preserve", jsxImportSource: "vue" },
    packages: {
      ...asDeveloped("vue"),
      "@vitejs/plugin-vue": "^6.0.0",
      "@vitejs/plugin-vue-jsx": "^5.1.0",
    },
  },
};

/** The text of a config. `plugins` orders the calls of the framework's plugins and ours. */
export function configOf(framework, { plugins = (own) => [...own, "facts()"], test = {} } = {}) {
  const imports = Object.entries(FRAMEWORKS[framework].plugins);
  const calls = plugins(imports.map(([name]) => `${name}()`));
  return `${imports.map(([name, source]) => `import ${name} from "${source}";`).join("\n")}
import { facts } from "vitest-facts/vite";
export default { plugins: [${calls.join(", ")}], test: ${JSON.stringify(test)} };
`;
}

/** The conformance suite of a framework in `src`, and its configs. */
export function conformanceFiles(framework) {
  const { folders, jsx } = FRAMEWORKS[framework];
  const compilerOptions = {
    target: "ES2023",
    module: "ESNext",
    moduleResolution: "bundler",
    types: ["node"],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    ...jsx,
  };
  const sources = ["shared", ...folders].map((folder) =>
    filesIn(here(`../conformance/${folder}`), "src"),
  );
  return {
    ...Object.assign({}, ...sources),
    "src/failure.ts": `// @ts-nocheck\n${fs.readFileSync(here("../../support/failure.ts"), "utf8")}`,
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "vite.config.ts": configOf(framework),
  };
}

/** A consumer with the conformance suite of a framework in `src`. `packages` add to the usual ones. */
export function createConformanceProject(framework, { name = framework, packages, node } = {}) {
  return createConsumer({
    name,
    node,
    packages: {
      ...asDeveloped("vitest", "vite", "typescript", "@types/node"),
      ...FRAMEWORKS[framework].packages,
      ...packages,
    },
    files: conformanceFiles(framework),
  });
}
