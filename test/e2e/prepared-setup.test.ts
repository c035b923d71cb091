import { expect, test } from "vitest";
import { LOCAL, projectWith } from "../support/recording-project.ts";

const FACT = `import { Fact, Run, Setup } from "vitest-facts";

let user;

<Fact name="greets">
  <Run>{async () => (user = await Promise.resolve("Ada"))}</Run>
  <Setup>
    <p>{user}</p>
  </Setup>
</Fact>;
`;

test("a Run above the Setup is no check, so its fact is recorded", async () => {
  const project = projectWith({ "a.test.jsx": FACT });
  const { status, output } = await project.run([], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.jsx")).toMatch(/<ExpectedOutput>\s*<p>Ada<\/p>/);
});
