import fs from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";
import { LOCAL } from "../support/recording-project.ts";

const released = (file: string): string =>
  fs.readFileSync(new URL(`recorded-by-0.1/${file}`, import.meta.url), "utf8");

test("what version 0.1 recorded still passes, and is updated as that version updated it", async () => {
  const project = createProject({
    "vite.config.ts": config({ options: "{ timeout: 100 }" }),
    ".prettierrc.json": '{ "printWidth": 100 }',
    "shop.tsx": released("shop.tsx"),
    "a.test.tsx": released("recorded.tsx"),
  });
  const inCi = await project.run();
  expect(inCi.status, inCi.output).toBe(0);
  const update = await project.run(["-u"], { ...LOCAL, env: { CHANGED: "1" } });
  expect(update.status, update.output).toBe(0);
  expect(await format(project.read("a.test.tsx"), { parser: "typescript", printWidth: 100 })).toBe(
    released("updated.tsx"),
  );
});

const FORM = `const Form = ({ label }) => (
  <form action={() => {}} style={{ top: NaN + "px" }}>
    {["a", "b", "c", "d", "e", "f", "g", "h", "i"].map((name) => (
      <div key={name} className="css-1x2y3z"><div><label>{label} {name}<input /></label></div></div>
    ))}
    <p>{new Date().toISOString().slice(0, 10)}</p>
  </form>
);\n`;

test("a recording comes with its warnings, and a run gives each hint once", async () => {
  const fact = `<Fact><Setup><Form label="Name" /></Setup></Fact>;\n`;
  const project = createProject({ "a.test.tsx": FORM + fact + fact });
  const { status, output } = await project.run([], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.tsx")).not.toContain("javascript:");
  expect(
    output.match(/Recorded .*\n +It holds today's date.*\n +It holds "top: NaNpx"/g),
  ).toHaveLength(2);
  expect(output.match(/facts\(\{ ignore.*/g)).toEqual([
    "facts({ ignore: { classes: [/^css-/] } })",
  ]);
  expect(output.match(/As an outline.*/g)).toEqual([expect.stringContaining("about 10.")]);
});

test("outlines are recorded on request, and -u keeps the kind of each expectation", async () => {
  const source = (label: string, checks: string): string => `<Fact name="${checks && "stale"}">
  <Setup><div className="box"><label>${label}<input name="${label}" /></label></div></Setup>${checks}
</Fact>;\n`;
  const outline = (label: string): string =>
    `\n  <ExpectedOutput outline>\n    <input aria-label="${label}" />\n  </ExpectedOutput>`;
  const markup = (label: string): string =>
    `\n  <ExpectedOutput selector="input"><input name="${label}" /></ExpectedOutput>`;
  const project = createProject({
    "vite.config.ts": config({ options: '{ record: "outline", timeout: 100 }' }),
    "a.test.tsx": source("New", "") + source("New", outline("Old") + markup("Old")),
  });
  const { status, output } = await project.run(["-u"], LOCAL);
  expect(status, output).toBe(0);
  expect(project.read("a.test.tsx")).toBe(
    source("New", outline("New")).replace("stale", "") +
      source("New", outline("New") + markup("New")),
  );
});

test("a component that is written out gets names for its ids, and one that holds stays", async () => {
  const project = createProject({
    "vite.config.ts": config({ options: "{ timeout: 100 }" }),
    "a.test.tsx": `import { useId } from "react";
function Field({ label }) {
  const id = useId();
  return <><label htmlFor={id}>{label}</label><input id={id} /></>;
}
<Fact>
  <Setup><Field label="New" /><Field label="Same" /></Setup>
  <ExpectedOutput><Field label="Old" /><Field label="Same" /></ExpectedOutput>
</Fact>;\n`,
  });
  const { status, output } = await project.run(["-u"], LOCAL);
  expect(status, output).toBe(0);
  expect(output).not.toContain("Removed");
  expect(project.read("a.test.tsx")).toContain(`<ExpectedOutput>
    <label htmlFor:ref="input">New</label>
    <input id:ref="input" />
    <Field label="Same" />
  </ExpectedOutput>`);
});
