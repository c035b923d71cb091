import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";
import { LOCAL } from "../support/recording-project.ts";

const HEAD = `import { useId } from "react";
import { expect } from "vitest";
const Skip = () => <a href={"#" + useId()}>Skip</a>;
`;

/** Each row has a Setup, the check as it is written, and the check as `-u` must leave it. */
const UPDATES = [
  [
    '<form className="a"><label>Town <input /></label><p>See <a href="/t">terms</a>.</p></form>',
    "<ExpectedOutput outline />",
    '<ExpectedOutput outline><input aria-label="Town" /><p>See <a href="/t">terms</a>.</p></ExpectedOutput>',
  ],
  [
    "<label>Town <input /></label><button disabled>Go</button>",
    "<ExpectedOutput outline><label>Town <input /></label><button>Go</button></ExpectedOutput>",
    "<ExpectedOutput outline><label>Town <input /></label><button disabled>Go</button></ExpectedOutput>",
  ],
  [
    '<h1>{Date.now()}</h1><ol><li>B</li><li>A</li></ol><b role="button" aria-pressed>New</b>',
    "<ExpectedOutput outline><h1>{expect.any(String)}</h1><ul diff:unordered><li>A</li><li>B</li></ul><button diff:partial>Old</button></ExpectedOutput>",
    "<ExpectedOutput outline><h1>{expect.any(String)}</h1><ul diff:unordered><li>A</li><li>B</li></ul><button diff:partial>New</button></ExpectedOutput>",
  ],
  [
    '<table><tbody><tr><th>A</th><td className="a"><b>2</b></td></tr></tbody></table>',
    '<ExpectedOutput outline role="row" html={`<tr><th>A</th><td>1</td></tr>`} />',
    '<ExpectedOutput outline role="row" html={`<tr><th>A</th><td>2</td></tr>`} />',
  ],
  [
    '<Skip /><textarea defaultValue={"a\\n{b}"} /><div role="slider" aria-valuenow={3}>{"<3"}</div>',
    "<ExpectedOutput outline />",
    '<ExpectedOutput outline><a href:ref="#{id}">Skip</a><textarea>{"a\\n{b}"}</textarea><div role="slider" aria-valuenow={3}>{"<3"}</div></ExpectedOutput>',
  ],
];

const fileWith = (column) =>
  HEAD +
  UPDATES.map(
    (row, at) => `<Fact name="${at}">\n<Setup>${row[0]}</Setup>\n${row[column]}\n</Fact>;\n`,
  ).join("");
/** A line break between two props is a space, and beside a tag it is nothing. */
const onOneLine = (source) =>
  source.replace(/(?<=[>`;])\s*\n\s*|\s*\n\s*(?=[<`])/g, "").replace(/\s*\n\s*/g, " ");

test("-u writes the shortest outline, and keeps what was written by hand and still holds", async () => {
  const project = createProject({
    "vite.config.ts": config({ options: "{ timeout: 100 }" }),
    "a.test.tsx": fileWith(1),
  });
  const { status, output } = await project.run(["-u"], LOCAL);
  expect(status, output).toBe(0);
  expect(onOneLine(project.read("a.test.tsx"))).toBe(onOneLine(fileWith(2)));
});
