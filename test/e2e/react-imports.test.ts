// A fact file gets React through `require()`, and must not be able to tell.
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { factFile } from "../support/warm-project.ts";

const IMPORTS = `import React, * as namespace from "react";
import * as dom from "react-dom";
import { createRequire } from "node:module";`;

const DESCRIBE = `const keys = (module) => Object.keys(module).filter((key) => key !== "module.exports").sort();
  const facts = [keys(namespace), keys(dom), Object.prototype.toString.call(namespace)];
  expect(React).toBe(createRequire(import.meta.url)("react"));
  expect(namespace.useState).toBe(React.useState);
  expect(() => vi.spyOn(namespace, "useState")).toThrow("Module namespace is not configurable");
  (await import("node:fs")).writeFileSync(import.meta.filename + ".json", JSON.stringify(facts));`;

test("React's modules look the same as in a plain test, and can be mocked", async () => {
  const project = createProject({
    "fact.test.tsx": factFile("imports", IMPORTS, DESCRIBE),
    "plain.test.ts": `import { expect, test, vi } from "vitest"; ${IMPORTS}
      test("imports", async () => { ${DESCRIBE} });`,
    "factory.test.tsx": factFile(
      "a factory",
      `${IMPORTS} vi.mock("react", async (original) => ({ ...(await original()), useId: () => "a" }));`,
      'expect([namespace.useId(), namespace.version]).toEqual(["a", React.version]);',
    ),
    "spied.test.tsx": factFile(
      "spies",
      `${IMPORTS} vi.mock("react-dom", { spy: true });`,
      "dom.flushSync(() => {}); expect(dom.flushSync).toHaveBeenCalledOnce();",
    ),
  });
  const { status, output } = await project.run();
  expect(status, output).toBe(0);
  expect(project.read("fact.test.tsx.json")).toBe(project.read("plain.test.ts.json"));
});
