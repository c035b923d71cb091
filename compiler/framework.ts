export const FRAMEWORKS = ["react", "preact", "solid", "vue"] as const;

export type Framework = (typeof FRAMEWORKS)[number];

/** In order of evidence: a Preact or Solid project often has React installed for some tool. */
const PACKAGES = new Map<string, Framework>([
  ["preact", "preact"],
  ["solid-js", "solid"],
  ["vue", "vue"],
  ["react", "react"],
]);

export function isFramework(value: unknown): value is Framework {
  return FRAMEWORKS.some((framework) => framework === value);
}

/** The framework behind a `jsxImportSource`. Styling libraries such as Emotion name none. */
export function frameworkOfImportSource(importSource: string | undefined): Framework | undefined {
  return PACKAGES.get(importSource?.split("/")[0] ?? "");
}

/** The framework that a parsed package.json depends on. What it ships counts before its tools. */
export function frameworkOfManifest(manifest: unknown): Framework | undefined {
  for (const field of ["dependencies", "peerDependencies", "devDependencies"]) {
    const dependencies: object = Object(Reflect.get(Object(manifest), field));
    for (const [name, framework] of PACKAGES) if (name in dependencies) return framework;
  }
  return undefined;
}
