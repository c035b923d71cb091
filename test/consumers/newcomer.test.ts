// What a newcomer does with the README, in the apps that `npm create vite` makes.
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { blocksOf, printedFile } from "../support/manual.ts";
import { filesIn } from "./support/consumer.ts";
import { createStarter } from "./support/starter.ts";

const LOCAL = { ci: false };

/** In the templates' style, which has single quotes and no semicolons. */
const PRETTIER = { ".prettierrc": '{ "semi": false, "singleQuote": true }' };
const unrecorded = (app) => `import { Click, Fact, Setup } from 'vitest-facts'
import App from '${app}'

;<Fact name="counts">
  <Setup>
    <App />
  </Setup>
  <Click role="button" />
</Fact>
`;

async function expectSuccess(running) {
  const { status, output } = await running;
  expect(status, output).toBe(0);
  return output;
}

async function recordBreakAndUpdate(project, component) {
  const recorded = await expectSuccess(project.run(["App"], LOCAL));
  expect(recorded).toContain("Recorded <ExpectedOutput> at src/App.test.tsx:9");
  const source = project.read("src/App.test.tsx");
  expect(source).toContain("Count is 1");

  project.edit(component, "Count is", "Clicks:");
  const broken = await project.run(["App"], LOCAL);
  expect(broken.status).toBe(1);
  expect(broken.output).toContain('expected "Count is 1", found "Clicks: 1"');

  await expectSuccess(project.run(["App", "-u"], LOCAL));
  expect(project.read("src/App.test.tsx")).toBe(source.replace("Count is", "Clicks:"));
  await expectSuccess(project.bin("prettier", "--check", "src/App.test.tsx"));
  await expectSuccess(project.run());
}

describe("a React app", () => {
  let project;
  beforeAll(async () => {
    const { "eslint.config.js": eslintConfig, ...signup } = filesIn(
      path.join(import.meta.dirname, "newcomer"),
    );
    project = await createStarter("react-ts", {
      ...PRETTIER,
      "eslint.config.js": eslintConfig,
      "src/App.test.tsx": unrecorded("./App"),
      "src/facts/Like.test.tsx": printedFile("README.md", "Like.test.tsx"),
      "src/facts/Signup.tsx": signup["Signup.tsx"],
      "src/facts/Signup.test.tsx": signup["Signup.test.tsx"],
    });
  });

  test("records, fails and updates", () => recordBreakAndUpdate(project, "src/App.tsx"));

  test("still builds", async () => {
    await expectSuccess(project.tsc("-b"));
    await expectSuccess(project.bin("vite", "build"));
  });

  test("passes ESLint with the package's config", async () => {
    async function brokenRules(LINT_CONFIG) {
      const args = ["node_modules/.bin/eslint", "src/facts", "-f", "json", "-o", "lint.json"];
      const { status, output } = await project.node(args, { env: { LINT_CONFIG } });
      expect(status, output).toBeLessThan(2);
      const messages = JSON.parse(project.read("lint.json")).flatMap((file) => file.messages);
      return messages.map(({ ruleId }) => ruleId);
    }
    expect(await brokenRules("template")).toEqual([]);
    expect(await brokenRules("factsInTemplate")).toEqual([]);
    expect(await brokenRules("all")).toContain("react/no-unknown-property");
    expect(await brokenRules("factsInAll")).toEqual([]);
  });

  test("passes oxlint with the package's config", async () => {
    const template = JSON.parse(project.read(".oxlintrc.json"));
    const all = { ...template, plugins: [...template.plugins, "jsx-a11y", "vitest"] };
    const extension = JSON.parse(
      blocksOf("docs/linting.md").find(({ language }) => language === "json").code,
    );
    async function brokenRules(config) {
      project.write(".oxlintrc.json", JSON.stringify(config));
      const { output } = await project.bin("oxlint", "src/facts", "-f", "json");
      return [...new Set(JSON.parse(output).diagnostics.map(({ code }) => code))];
    }
    expect(await brokenRules(template)).toEqual(["react(jsx-key)"]);
    expect(await brokenRules({ ...template, ...extension })).toEqual([]);
    expect(await brokenRules(all)).toContain("vitest(no-standalone-expect)");
    expect(await brokenRules({ ...all, ...extension })).toEqual([]);
  });
});

describe("a Vue app", () => {
  const config = (plugins) => `import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { facts } from 'vitest-facts/vite'
export default { plugins: [vue(), ${plugins}] }
`;
  let project;
  beforeAll(async () => {
    project = await createStarter("vue-ts", {
      ...PRETTIER,
      "src/App.test.tsx": unrecorded("./App.vue"),
      "src/Scoped.vue": "<template><b>Hi</b></template><style scoped>b { color: red }</style>",
      "src/Scoped.test.tsx": `import { ExpectedOutput, Fact, Setup } from 'vitest-facts'
        import Scoped from './Scoped.vue'
        ;<Fact><Setup><Scoped /></Setup><ExpectedOutput><b>Hi</b></ExpectedOutput></Fact>`,
    });
  });
  const runWith = (plugins, ...args) => {
    project.write("vite.config.ts", config(plugins));
    return project.run(...args);
  };

  test("is told to add the JSX plugin", async () => {
    const { status, output } = await runWith("facts()", ["Scoped"]);
    expect(output).toContain('Add vueJsx() from "@vitejs/plugin-vue-jsx"');
    expect(status).toBe(1);
  });

  test("compares the marks of scoped styles only when asked to", async () => {
    const asked = await runWith("vueJsx(), facts({ ignore: { attributes: [] } })", ["Scoped"]);
    expect(asked.failures.Scoped).toContain("b[data-v-");
    await expectSuccess(runWith("vueJsx(), facts()", ["Scoped"]));
  });

  test("records, fails, updates and still builds", async () => {
    project.write("vite.config.ts", config("vueJsx(), facts()"));
    await recordBreakAndUpdate(project, "src/components/HelloWorld.vue");
    await expectSuccess(project.bin("vue-tsc", "-b"));
    await expectSuccess(project.bin("vite", "build"));
  });
});
