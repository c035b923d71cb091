import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { asDeveloped, createConsumer, filesIn } from "./support/consumer.ts";
import { createConformanceProject } from "./support/frameworks.ts";

const CLI = "node_modules/vitest-facts/dist/compiler/cli.js";

/** Generates, and then runs what was written as CI would. Gives what the command printed. */
async function expectSuite(project, typeChecker, ...args) {
  const { status, output } = await project.node([CLI, "generate", ...args], { ci: false });
  expect(status, output).toBe(0);
  const [run, types] = await Promise.all([project.run(args), project.node([typeChecker])]);
  expect(run.status, run.output).toBe(0);
  expect(types).toEqual({ status: 0, output: "" });
  return output;
}

test("gives the Vue example a suite, once its own tests are gone", async () => {
  const example = path.resolve(import.meta.dirname, "../../examples/vue-app");
  const read = (file) => fs.readFileSync(path.join(example, file), "utf8");
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const sources = Object.entries(filesIn(path.join(example, "src"), "src"));
  const project = await createConsumer({
    name: "generate-vue-app",
    packages: { ...dependencies, ...devDependencies, "vitest-facts": undefined },
    files: {
      ...Object.fromEntries(sources.filter(([file]) => !file.includes(".test."))),
      "tsconfig.json": read("tsconfig.json"),
      "vite.config.ts": read("vite.config.ts"),
    },
  });
  const output = await expectSuite(project, "node_modules/vue-tsc/bin/vue-tsc.js", "src");
  expect(output).toMatch(/Recorded (\d+) of \1 components/);
  expect(project.read("src/QuantityField.test.tsx")).toContain("<output>40</output>");
});

test.each([
  ["solid", "solid-js"],
  ["preact-10", "preact"],
])("records a compound component in %s", async (framework, module) => {
  const project = await createConformanceProject(framework, { packages: asDeveloped("jsdom") });
  const children = module === "preact" ? "ComponentChildren" : "JSX";
  project.write(
    "src/ui/steps.tsx",
    `import { createContext, type ${children} } from "${module}";
    import { useContext } from "${module === "preact" ? "preact/hooks" : module}";
    const Current = createContext<{ id: number } | undefined>(undefined);
    export const Steps = (props: { children: ${module === "preact" ? children : "JSX.Element"} }) => (
      <Current.Provider value={{ id: 1 }}><nav>{props.children}</nav></Current.Provider>
    );
    export const Step = (props: { id: number; label: string; size?: "s" | "l" }) => (
      <a class={props.size} aria-current={useContext(Current)!.id === props.id}>{props.label}</a>
    );`,
  );
  const output = await expectSuite(project, "node_modules/typescript/bin/tsc", "src/ui");
  expect(output).toContain("Recorded 2 of 2 components: 4 facts");
  expect(project.read("src/ui/steps.test.tsx")).toMatch(
    /<Steps>\s*<Step id=\{1\} label="Account" size="l" \/>/,
  );
});
