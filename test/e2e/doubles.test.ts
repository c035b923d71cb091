import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";

const modules = path.resolve(import.meta.dirname, "../../node_modules");

const PAGE = `import { createElement } from "react";
export const Chart = ({ title }: { title: string }) => <b>{title}</b>;
export const Page = () => <p><Chart title="a" />{createElement(Chart, { title: "b" })}</p>;
export const Unused = () => createElement("hr");
`;

const TAGS = `import { expect } from "vitest";
import { ExpectedOutput, Fact, Respond, Run, Setup, stub } from "vitest-facts";
import { Chart, Page } from "./Page";
`;

const stubbed = (name: string) => `${TAGS}
<Fact name="${name}" stubs={[stub(Chart, ({ title }) => <i>{title}</i>)]}>
  <Respond get="/a" text="${name}" />
  <Setup><Page /></Setup>
  <ExpectedOutput><p><i>a</i><i>b</i></p></ExpectedOutput>
  <Run>{async () => expect(await (await fetch("/a")).text()).toBe("${name}")}</Run>
</Fact>;`;

const untouched = (name: string) => `import { createRequire } from "node:module";
import { jsxDEV } from "react/jsx-dev-runtime";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { Page } from "./Page";
test("${name}", () => {
  expect(jsxDEV).toBe(createRequire(import.meta.url)("react/jsx-dev-runtime").jsxDEV);
  expect(renderToString(<Page />)).toBe("<p><b>a</b><b>b</b></p>");
  expect([fetch, typeof XMLHttpRequest]).toEqual([globalThis.firstFetch, "undefined"]);
});`;

function expectAllPassed(result, count: number): void {
  const statuses = result.tests.map(({ status }) => status);
  expect(statuses, result.output).toEqual(Array(count).fill("passed"));
  expect(result.status, result.output).toBe(0);
}

test("no double outlives its fact, without isolation and in any order", async () => {
  const project = createProject({
    "vite.config.ts": config({
      test: '{ isolate: false, maxWorkers: 1, execArgv: ["--import=./first.js"] }',
    }),
    "first.js": "globalThis.firstFetch = fetch;",
    "Page.tsx": PAGE,
    ...Object.fromEntries(
      [1, 2, 3].flatMap((n) => [
        [`stubbed${n}.test.tsx`, stubbed(`stubbed ${n}`)],
        [`plain${n}.test.tsx`, untouched(`plain ${n}`)],
      ]),
    ),
  });
  for (const seed of [1, 2]) {
    expectAllPassed(await project.run(["--sequence.shuffle", `--sequence.seed=${seed}`]), 6);
  }
});

test("vi.mock of React's modules works as it does without the plugin", async () => {
  const head = `import { expect, test, vi } from "vitest";\nimport { Page, Unused } from "./Page";\n`;
  const project = createProject({
    "Page.tsx": PAGE,
    "factory.test.tsx": `${head}
      vi.mock("react", () => ({ createElement: (type) => "made " + type }));
      test("a factory", () => expect(Unused()).toBe("made hr"));`,
    "automock.test.tsx": `${head}import { createElement } from "react";
      vi.mock("react");
      test("an automock", () => {
        expect([Unused(), createElement("br")]).toEqual([undefined, undefined]);
        expect(vi.mocked(createElement).mock.calls).toEqual([["hr"], ["br"]]);
      });`,
    "runtime.test.tsx": `${head}
      vi.mock("react/jsx-dev-runtime", async (original) => {
        const real = await original();
        return { ...real, jsxDEV: (type, ...rest) => real.jsxDEV(type === "p" ? "div" : type, ...rest) };
      });
      test("the JSX runtime", () => expect(Page().type).toBe("div"));`,
    "runtime-automock.test.tsx": `${head}import { jsx } from "react/jsx-runtime";
      vi.mock("react/jsx-runtime");
      test("the automocked JSX runtime", () => expect(vi.isMockFunction(jsx)).toBe(true));`,
    "facts.test.tsx": `import { vi } from "vitest";
      vi.mock("react", async (original) => ({ ...(await original()), useId: () => "id" }));
      ${stubbed("stubs beside a mock")}`,
  });
  expectAllPassed(await project.run(), 5);
});

test("coverage and vite build are the same with and without the plugin", async () => {
  const project = createProject({
    "Page.tsx": PAGE,
    "index.html": '<script type="module" src="/main.ts"></script>',
    "main.ts": 'import { Page } from "./Page"; console.log(Page);',
    "page.test.tsx": `import { expect, test } from "vitest";
      import { Page } from "./Page";
      test("renders", () => expect(Page().type).toBe("p"));`,
  });
  const measure = async () => {
    expectAllPassed(await project.run(["--coverage.enabled", "--coverage.reporter=json"]), 1);
    await project.node([path.join(modules, "vite/bin/vite.js"), "build"], {
      env: { VITEST: "true" },
    });
    const [bundle] = fs.readdirSync(project.path("dist/assets"));
    return [
      JSON.parse(project.read("coverage/coverage-final.json")),
      project.read(`dist/assets/${bundle}`),
    ];
  };
  const withPlugin = await measure();
  project.write("vite.config.ts", config().replace(", facts()", ""));
  expect(withPlugin).toEqual(await measure());
});

test("stubs reach the classic JSX runtime and Emotion's", async () => {
  const withPragma = (pragma: string, element: string) => `${pragma}
    import { ExpectedOutput, Fact, Setup, stub } from "vitest-facts";
    import { Chart } from "./Page";
    <Fact stubs={[stub(Chart, ({ title }) => <i>{title}</i>)]}>
      <Setup><Chart title="a" />${element}</Setup>
      <ExpectedOutput><i>a</i><i>b</i></ExpectedOutput>
    </Fact>;`;
  const project = createProject({
    "Page.tsx": PAGE,
    "classic.test.tsx": withPragma(
      '/** @jsxRuntime classic */\nimport * as React from "react";',
      '<Chart title="b" />',
    ),
    "emotion.test.tsx": withPragma(
      "/** @jsxImportSource @emotion/react */",
      '<Chart title="b" css={{ color: "red" }} />',
    ),
  });
  expectAllPassed(await project.run(), 2);
});

test.for([
  ["in a hook", "beforeAll(listen);"],
  ["as the setup file loads", "listen();"],
])(
  "MSW, started %s, answers the facts without a Respond, and only those",
  async ([, start], context) => {
    const server = createServer((_, response) => response.end("real"));
    await once(server.listen(0, "127.0.0.1"), "listening");
    context.onTestFinished(() => void server.close());
    const url = JSON.stringify(`http://127.0.0.1:${server.address().port}/who`);

    const facts = `${TAGS}import axios from "axios";
    const both = async () => [await (await fetch(${url})).text(), (await axios.get(${url}, { adapter: "xhr", responseType: "text" })).data];
    for (const round of [1, 2]) {
      <Fact name={"MSW " + round}>
        <Setup><hr /></Setup>
        <Run>{async () => expect(await both()).toEqual(["msw", "msw"])}</Run>
      </Fact>;
      <Fact name={"Respond " + round}>
        <Respond get=${url} text="fact" />
        <Setup><hr /></Setup>
        <Run>{async () => expect(await both()).toEqual(["fact", "fact"])}</Run>
      </Fact>;
    }`;
    const project = createProject({
      "vite.config.ts": config({ test: '{ setupFiles: "setup.ts" }' }),
      "setup.ts": `import { http, HttpResponse } from "msw";
      import { setupServer } from "msw/node";
      import { afterAll, beforeAll } from "vitest";
      const headers = { "access-control-allow-origin": "*", "access-control-allow-headers": "*" };
      const server = setupServer(http.all(${url}, () => HttpResponse.text("msw", { headers })));
      const listen = () => server.listen({ onUnhandledRequest: "error" });
      ${start}
      afterAll(() => server.close());`,
      "Page.tsx": PAGE,
      "embedded.test.tsx": facts,
      ...Object.fromEntries(
        ["jsdom", "happy-dom"].map((dom) => [
          `${dom}.test.tsx`,
          `// @vitest-${"environment"} ${dom}\n${facts}`,
        ]),
      ),
    });
    expectAllPassed(await project.run(), 12);
  },
);

test("services and stubs are typed from their context and component", async () => {
  const project = createProject({
    "tsconfig.json": JSON.stringify({
      extends: path.join(modules, "../tsconfig.json"),
      compilerOptions: {
        jsx: "react-jsx",
        paths: { "vitest-facts": [path.join(modules, "../runtime/index.ts")] },
      },
      include: ["types.tsx", path.join(modules, "../runtime")],
    }),
    "types.tsx": `import { Component, createContext, forwardRef, lazy, memo } from "react";
      import { expectTypeOf } from "vitest";
      import { provide, spy, stub, type ContextProps } from "vitest-facts";
      const Theme = createContext<"light" | "dark">("light");
      const Plain = (props: { size: number }) => <i>{props.size}</i>;
      class Classy extends Component<{ size: number }> {}
      const Forward = forwardRef<HTMLElement, { size: number }>(() => null);
      const Lazy = lazy(async () => ({ default: Plain }));

      expectTypeOf(spy(Plain).props.size).toEqualTypeOf<number>();
      expectTypeOf(spy(Classy).props.size).toEqualTypeOf<number>();
      expectTypeOf(spy(memo(Plain)).props.size).toEqualTypeOf<number>();
      expectTypeOf(spy(Forward).props.size).toEqualTypeOf<number>();
      expectTypeOf(spy(Lazy).calls[0]!.size).toEqualTypeOf<number>();
      export const context: ContextProps = {
        services: [provide(Theme, "dark")],
        stubs: [stub(Plain, ({ size }) => size.toFixed()), spy(Classy)],
      };
      // @ts-expect-error
      provide(Theme, "sepia");
      // @ts-expect-error
      provide(Theme, undefined);
      // @ts-expect-error
      stub(Plain, ({ colour }) => colour);
      // @ts-expect-error
      stub(<Plain size={1} />);`,
  });
  const result = await project.node([path.join(modules, "typescript/bin/tsc")]);
  expect(result).toEqual({ status: 0, output: "" });
});
