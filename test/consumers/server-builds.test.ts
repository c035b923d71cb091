// Without a DOM environment, Solid and Vue come in the forms that they have on a server.
import { beforeAll, describe, expect, test } from "vitest";
import { configOf, createConformanceProject } from "./support/frameworks.ts";

const SERVER_RENDER = `import { expect, test } from "vitest";
import Basket from "./Basket.vue";

test("a plain test has Node, and the server's form of a component", () => {
  expect(typeof document).toBe("undefined");
  expect(Basket).toHaveProperty("ssrRender");
});
`;

describe("Vue", () => {
  let project;
  beforeAll(async () => {
    project = await createConformanceProject("vue", { name: "vue-without-dom" });
    project.write("src/server.test.ts", SERVER_RENDER);
  });
  const runWith = (test) => {
    project.write("vite.config.ts", configOf("vue", { test }));
    return project.run(["own", "server"]);
  };

  test("compiles for a DOM in fact files only", async () => {
    const { status, output, statuses } = await runWith({});
    expect(status, output).toBe(0);
    expect(statuses).toMatchObject({
      "renders, and injects by a string": "passed",
      "a plain test has Node, and the server's form of a component": "passed",
    });
  });

  test("compiles for a DOM where test files share their modules", async () => {
    project.write("vite.config.ts", configOf("vue", { test: { isolate: false } }));
    const { status, output } = await project.run(["own"]);
    expect(status, output).toBe(0);
  });

  test("names the JSX plugin when it is missing", async () => {
    project.write("vite.config.ts", configOf("vue", { plugins: () => ["vue()", "facts()"] }));
    const { status, output } = await project.run(["own"]);
    expect(output).toContain('Add vueJsx() from "@vitejs/plugin-vue-jsx"');
    expect(status).toBe(1);
  });

  test("names the config line where Vue was loaded before the DOM", async () => {
    const { status, output } = await runWith({ execArgv: ["--import", "vue"] });
    expect(output).toMatch(/Vue was loaded before there was a DOM.*`environment: "happy-dom"`/);
    expect(status).toBe(1);
  });
});

describe("Solid", () => {
  let project;
  beforeAll(async () => {
    project = await createConformanceProject("solid", { name: "solid-without-dom" });
  });

  test("needs no jsdom", async () => {
    const { status, output, statuses } = await project.run(["own"]);
    expect(status, output).toBe(0);
    expect(statuses["a stub reaches Dynamic"]).toBe("passed");
  });

  test("names the option that chose the server build", async () => {
    const plugins = () => ["solid({ ssr: true })", "facts()"];
    project.write("vite.config.ts", configOf("solid", { plugins }));
    const { status, output } = await project.run(["own"]);
    expect(output).toContain("solid({ ssr: !process.env.VITEST })");
    expect(status).toBe(1);
  });
});
