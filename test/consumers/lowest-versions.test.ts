// One project has the lowest version of every peer that package.json allows.
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { createConsumer } from "./support/consumer.ts";
import { configOf, FRAMEWORKS } from "./support/frameworks.ts";
import { conformanceFolders, INSTALLED } from "./support/toolchains.ts";

const LOWEST = Object.fromEntries(
  Object.entries(manifest.peerDependencies).map(([name, range]) => [name, /[\d.]+/.exec(range)[0]]),
);

const ACCESSIBLE = `import { ExpectedAccessible, Fact, Setup } from "vitest-facts";
import { failure } from "./failure.ts";
<Fact fails name={failure("axe-core finds a fault", "image-alt")}>
  <Setup><img /></Setup>
  <ExpectedAccessible />
</Fact>;`;

test("every framework passes the conformance suite", async () => {
  const project = await createConsumer({
    name: "lowest-versions",
    packages: {
      ...Object.assign({}, ...INSTALLED.map((framework) => FRAMEWORKS[framework].packages)),
      "@vitejs/plugin-react": "^4.7.0",
      ...LOWEST,
    },
    files: {
      ...conformanceFolders(),
      "react-19/src/accessible.test.tsx": ACCESSIBLE,
      "solid/vite.config.ts": configOf("solid", { test: { environment: "node" } }),
      "vitest.config.ts": `export default { test: { projects: ${JSON.stringify(INSTALLED)} } };`,
    },
  });
  for (const [name, version] of Object.entries(LOWEST)) {
    expect(JSON.parse(project.read(`node_modules/${name}/package.json`)).version).toBe(version);
  }
  const { status, output, tests } = await project.run(["--testTimeout=60000"]);
  expect(status, output).toBe(0);
  expect(tests.filter((result) => result.status === "passed").length).toBeGreaterThan(220);
});
