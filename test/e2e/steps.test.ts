import { expect, test } from "vitest";
import { config, createProject } from "../support/project.ts";

/** Facts between tests that use the project's own Testing Library and user-event. */
const MIXED = `
import { cleanup, fireEvent, render as renderWithLibrary, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { expect, test } from "vitest";
import { Click, ExpectedOutput, Fact, Fill, Run, Setup, render } from "vitest-facts";

function Echo() {
  const [text, setText] = useState("");
  const later = () => setTimeout(() => setText("late"), 10);
  return <><input data-qa="field" value={text} onChange={(event) => setText(event.target.value)} /><button onClick={later} /><output>{text}</output></>;
}

async function withLibrary() {
  renderWithLibrary(<Echo />);
  await userEvent.setup().type(screen.getByRole("textbox"), "own");
  expect(screen.getByRole("status").textContent).toBe("own");
  cleanup();
}

for (const turn of ["first", "second"]) {
  <Fact name={turn + " fact"}>
    <Setup><Echo /></Setup>
    <Fill testId="field" value="a" />
    <Run>{() => userEvent.type(screen.getByRole("textbox"), "b")}</Run>
    <Run>{({ user, screen }) => user.type(screen.getByTestId("field"), "c")}</Run>
    <ExpectedOutput role="status"><output>abc</output></ExpectedOutput>
    <Run>{() => {
      fireEvent.change(screen.getByRole("textbox"), { target: { value: "d" } });
      expect(screen.getByRole("status").textContent).toBe("d");
    }}</Run>
    <Click role="button" />
    <ExpectedOutput role="status"><output>late</output></ExpectedOutput>
  </Fact>;
  test(turn + " library test", withLibrary);
  test(turn + " render()", async () => {
    const { container } = await render(() => <Echo />);
    await userEvent.type(screen.getByRole("textbox"), "own");
    expect(container.textContent).toBe("own");
  });
}
`;

test.each([
  { environment: "jsdom", globals: true },
  { environment: "happy-dom", globals: false },
])(
  "facts share a file with Testing Library in $environment, globals: $globals",
  async (options) => {
    const project = createProject({
      "vite.config.ts": config({
        options: '{ testIdAttribute: "data-qa" }',
        test: JSON.stringify(options),
      }),
      "mixed.test.tsx": MIXED,
    });
    const { tests, output } = await project.run();
    expect(
      tests.map(({ status }) => status),
      output,
    ).toEqual(Array(6).fill("passed"));
    expect(output).not.toMatch(/act\(|stderr|Unhandled/);
  },
);

test("a loop of frames that outlasts its file waits for the next file's DOM", async () => {
  const file = (name: string) => `import { Fact, Setup, WaitFor } from "vitest-facts";
import { loop } from "./loop";
<Fact name="${name}"><Setup /><WaitFor>{() => loop.frames > 3}</WaitFor><WaitFor>{() => { loop.frames = 0; }}</WaitFor></Fact>;`;
  const project = createProject({
    "vite.config.ts": config({ test: "{ isolate: false, maxWorkers: 1 }" }),
    "loop.ts": `export const loop = { frames: 0 };
      const tick = () => window.requestAnimationFrame(() => (loop.frames++, tick()));
      tick();`,
    "a.test.tsx": file("a"),
    "b.test.tsx": file("b"),
  });
  const { status, output, statuses } = await project.run();
  expect({ status, statuses }, output).toEqual({
    status: 0,
    statuses: { a: "passed", b: "passed" },
  });
});
