// A suite of tiny components, where starting the DOM is most of the cost.
const FILES = 20;
const TESTS_OF_A_KIND = 8;
const TYPED = "Ada Lovelace";

const components = (file) => `import { useState } from "react";

export function Card({ title, items }) {
  return (
    <section className="card card-${file}">
      <h2>{title}</h2>
      <ul>{items.map((item) => <li key={item}>{item}</li>)}</ul>
    </section>
  );
}

export function Counter({ start }) {
  const [count, setCount] = useState(start);
  return (
    <div>
      <button onClick={() => setCount(count - 1)}>Remove</button>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <output>{count}</output>
    </div>
  );
}

export function Greeter({ greeting }) {
  const [name, setName] = useState("");
  return (
    <form>
      <label>Name <input value={name} onChange={(event) => setName(event.target.value)} /></label>
      <output>{greeting}, {name}</output>
    </form>
  );
}
`;

const card = (n) => `<Card title="Order ${n}" items={["tea", "milk", "sugar"]} />`;
const cardHtml = (file, n) =>
  `<section class="card card-${file}"><h2>Order ${n}</h2><ul><li>tea</li><li>milk</li><li>sugar</li></ul></section>`;

const facts = {
  head: 'import { Click, ExpectedOutput, Fact, Fill, Setup } from "vitest-facts";',
  tests: (file, n) => `
<Fact name="shows ${n}">
  <Setup>${card(n)}</Setup>
  <ExpectedOutput>${cardHtml(file, n)}</ExpectedOutput>
</Fact>;
<Fact name="clicks ${n}">
  <Setup><Counter start={${n}} /></Setup>
  <Click role="button" name="Add" />
  <ExpectedOutput role="status"><output>${n + 1}</output></ExpectedOutput>
</Fact>;
<Fact name="types ${n}">
  <Setup><Greeter greeting="Hello ${n}" /></Setup>
  <Fill label="Name" value="${TYPED}" />
  <ExpectedOutput role="status"><output>Hello ${n}, ${TYPED}</output></ExpectedOutput>
</Fact>;`,
};

/** The peer gets its cheapest assertions: strings, with no snapshots and no jest-dom. */
const peer = (userOptions) => ({
  head: `import { cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { afterEach, expect, test } from "vitest";
afterEach(cleanup);`,
  tests: (file, n) => `
test("shows ${n}", () => {
  const { container } = render(${card(n)});
  expect(container.innerHTML).toBe('${cardHtml(file, n)}');
});
test("clicks ${n}", async () => {
  const user = userEvent.setup(${userOptions});
  render(<Counter start={${n}} />);
  await user.click(screen.getByRole("button", { name: "Add" }));
  expect(screen.getByRole("status").textContent).toBe("${n + 1}");
});
test("types ${n}", async () => {
  const user = userEvent.setup(${userOptions});
  render(<Greeter greeting="Hello ${n}" />);
  await user.type(screen.getByLabelText("Name"), "${TYPED}");
  expect(screen.getByRole("status").textContent).toBe("Hello ${n}, ${TYPED}");
});`,
});

const empty = {
  head: 'import { test } from "vitest";',
  tests: (_file, n) => ["a", "b", "c"].map((kind) => `test("${kind} ${n}", () => {});\n`).join(""),
};

function suiteFiles(style) {
  const files = {};
  for (let file = 0; file < FILES; file++) {
    const tests = Array.from({ length: TESTS_OF_A_KIND }, (_, n) => style.tests(file, n));
    const imports = `import { Card, Counter, Greeter } from "./components-${file}";`;
    files[`src/components-${file}.tsx`] = components(file);
    files[`src/suite-${file}.test.tsx`] = [style.head, imports, ...tests].join("\n");
  }
  return files;
}

export const smallSuite = {
  testCount: FILES * TESTS_OF_A_KIND * 3,
  facts: () => suiteFiles(facts),
  peer: (userOptions = "") => suiteFiles(peer(userOptions)),
  empty: () => suiteFiles(empty),
};
