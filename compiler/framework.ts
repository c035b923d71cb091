export interface FrameworkTraits {
  /** The package that a project depends on, and that its `jsxImportSource` names. */
  package: string;
  /** Matches the name of a Vite plugin that is used with this framework alone. */
  plugin?: RegExp;
  /** What to add to a config that lacks that plugin, if Vite cannot compile the JSX without it. */
  missingPlugin?: string;
  /** Whether it ships several builds, each with a state of its own. */
  hasSeveralBuilds?: true;
  /** By module, the functions that make an element or read a context. Doubles work through them. */
  factories: Record<string, readonly string[]>;
}

/**
 * Each row has an adapter in the folder of its name under runtime/frameworks. The rows are in order
 * of evidence: a Preact or Solid project often has React or its plugin installed for some tool.
 */
const table = {
  preact: {
    package: "preact",
    plugin: /^(?:vite:preact-jsx|preact:config)$/,
    hasSeveralBuilds: true,
    factories: { "preact/hooks": ["useContext"], "preact/compat": ["useContext"] },
  },
  solid: {
    package: "solid-js",
    plugin: /^solid$/,
    missingPlugin: 'solid() from "vite-plugin-solid"',
    hasSeveralBuilds: true,
    factories: {
      "solid-js": ["createComponent", "useContext"],
      "solid-js/web": ["createComponent"],
    },
  },
  vue: {
    package: "vue",
    plugin: /^vite:vue-jsx$/,
    missingPlugin: 'vueJsx() from "@vitejs/plugin-vue-jsx"',
    hasSeveralBuilds: true,
    factories: { vue: ["inject"] },
  },
  react: {
    package: "react",
    factories: { react: ["createElement"], "@emotion/react": ["createElement"] },
  },
} satisfies Record<string, FrameworkTraits>;

export type Framework = keyof typeof table;

export const TRAITS: Record<Framework, FrameworkTraits> = table;

const BY_EVIDENCE = Object.keys(table) as Framework[];

/** The names as messages list them, with the default first. */
export const FRAMEWORKS: readonly Framework[] = [...new Set<Framework>(["react", ...BY_EVIDENCE])];

/** The first framework, in order of evidence, whose traits fit. */
export function findFramework(fits: (traits: FrameworkTraits) => unknown): Framework | undefined {
  return BY_EVIDENCE.find((framework) => fits(TRAITS[framework]));
}

export function isFramework(value: unknown): value is Framework {
  return FRAMEWORKS.some((framework) => framework === value);
}

/** The framework behind a `jsxImportSource`. Styling libraries such as Emotion name none. */
export function frameworkOfImportSource(importSource: string | undefined): Framework | undefined {
  return findFramework((traits) => traits.package === importSource?.split("/")[0]);
}

/** The framework that a parsed package.json depends on. What it ships counts before its tools. */
export function frameworkOfManifest(manifest: unknown): Framework | undefined {
  for (const field of ["dependencies", "peerDependencies", "devDependencies"]) {
    const dependencies: object = Object(Reflect.get(Object(manifest), field));
    const framework = findFramework((traits) => traits.package in dependencies);
    if (framework) return framework;
  }
  return undefined;
}
