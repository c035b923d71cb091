import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";

const FACTS = `
import { expect } from "vitest";
import { Fact, Run, Setup } from "vitest-facts";

<Fact name="a query says what it looked for">
  <Setup><button>Pay</button></Setup>
  <Run>{({ screen }) => expect(() => screen.getByText("Receipt")).toThrow(/text: Receipt[^]*Pay/)}</Run>
</Fact>;

<Fact name="nodes have the class names that printers look for">
  <Setup />
  <Run>{() => {
    const nodes = [document.createTextNode(""), document.createComment(""), document.createDocumentFragment()];
    expect(nodes.map((node) => node.constructor.name)).toEqual(["Text", "Comment", "DocumentFragment"]);
  }}</Run>
</Fact>;
`;

test("the bundled DOM's nodes can be printed", async () => {
  const project = createProject({ "vite.config.ts": config({}), "printing.test.tsx": FACTS });
  const { tests, output } = await project.run();
  expect(
    tests.map(({ status }) => status),
    output,
  ).toEqual(["passed", "passed"]);
});
