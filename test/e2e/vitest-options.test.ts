import { expect, test } from "vitest";
import { BY_NAME, config, createProject } from "../support/project.ts";

const IMPORTS = `import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { ExpectedOutput, Fact, Respond, Run, Setup } from "vitest-facts";\n`;

/** What a plugin that is for client code only, such as the React Compiler, would do. */
const MARKING = `{ name: "mark", transform(code) {
  return code.replaceAll("COMPILED_" + "FOR", JSON.stringify(this.environment.name));
} }`;

const SEES = "[COMPILED_FOR, where, globalThis.inSetUp, import.meta.env.SSR, typeof document]";

const CLIENT = `${IMPORTS} import { where } from "./where.ts"; import styles from "styled";
<Fact name="is client code">
  <Setup>{null}</Setup>
  <Run>{() => expect(${SEES}).toEqual(["client", "client", "client", false, "object"])}</Run>
</Fact>;`;

const SERVER = `import { expect, test } from "vitest"; import { where } from "./where.ts";
test("is server code", () => expect(${SEES}).toEqual(["ssr", "ssr", "ssr", true, "undefined"]));`;

test.for(["isolate: true", "isolate: false"])(
  "with %s, fact files are client code and the others stay server code",
  async (isolate) => {
    const options = `{ ${isolate}, maxWorkers: 1, setupFiles: "./set-up.ts", sequence: { sequencer: ${BY_NAME} } }`;
    const project = createProject({
      "vite.config.ts": config({ test: options }).replace("[react()", `[${MARKING}, react()`),
      "where.ts": "export const where = COMPILED_FOR;",
      "set-up.ts": "globalThis.inSetUp = COMPILED_FOR;",
      "node_modules/styled/package.json": "{}",
      "node_modules/styled/index.js": 'module.exports = require("./styles.css");',
      "node_modules/styled/styles.css": ".a { color: red }",
      "a.test.ts": SERVER,
      "b.test.tsx": `${CLIENT} void styles;`,
      "c.test.ts": SERVER,
    });
    const { status, output, tests } = await project.run();
    expect([status, tests.length], output).toEqual([0, 3]);
  },
);

test("facts hold under Vitest's options for order and for restoring mocks", async () => {
  const options = `{ isolate: false, restoreMocks: true, unstubGlobals: true,
    sequence: { concurrent: true, hooks: "list" } }`;
  const project = createProject({
    "vite.config.ts": config({ test: options }),
    "a.test.tsx": `${IMPORTS}
      afterAll(() => document.body.normalize());
      let user;
      for (const name of ["Ada", "Grace"]) {
        describe(name, () => {
          beforeEach(() => void (user = name));
          <Fact name="sees what its own hook did">
            <Setup>{user}</Setup>
            <ExpectedOutput>{name}</ExpectedOutput>
          </Fact>;
        });
      }
      describe("a mock over one of our wrappers", { concurrent: false }, () => {
        let before;
        beforeAll(() => void (before = [setTimeout, fetch]));
        <Fact name="is left to Vitest">
          <Respond get="/" />
          <Setup>{null}</Setup>
          <Run>{() => void [vi.spyOn(globalThis, "setTimeout"), vi.stubGlobal("fetch", vi.fn())]}</Run>
        </Fact>;
        test("leaves no wrapper behind", () => expect([setTimeout, fetch]).toEqual(before));
      });`,
  });
  const { status, output, tests } = await project.run();
  expect([status, tests.length], output).toEqual([0, 4]);
});

test("under NODE_ENV=production, the error names that", async () => {
  const project = createProject({ "a.test.tsx": `${IMPORTS} <Fact><Setup>a</Setup></Fact>;` });
  const { status, output } = await project.run([], { env: { NODE_ENV: "production" } });
  expect(output).toContain("Run Vitest with NODE_ENV=test");
  expect(status).toBe(1);
});
