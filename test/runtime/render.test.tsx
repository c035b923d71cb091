import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { render, state, stub } from "vitest-facts";

const name = state("Ada");
const Frame = ({ children }: { children: ReactNode }) => <main>{children}</main>;
function Counter({ onGone }: { onGone?: () => void }) {
  const [count, setCount] = useState(0);
  useEffect(() => onGone, [onGone]);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}
function Broken(): never {
  throw new Error("cannot render");
}

test("gives the tools of a Run", async () => {
  const { screen, user, container } = await render(() => <Counter />);
  await user.click(screen.getByRole("button"));
  expect(container.innerHTML).toBe("<button>1</button>");
});

test("starts from an empty page, and takes context props", async () => {
  expect(document.body.innerHTML).toBe("");
  const { container } = await render(() => <p>{location.pathname}</p>, {
    wrapper: Frame,
    url: "/a",
    fakeTimers: true,
  });
  expect(container.innerHTML).toBe("<main><p>/a</p></main>");
  expect(vi.isFakeTimers()).toBe(true);
});

test("renders again when a state changes", async () => {
  const { screen } = await render(() => <p>{name.value}</p>);
  name.set("Grace");
  expect((await screen.findByText("Grace")).localName).toBe("p");
});

test("unmounts", async () => {
  const onGone = vi.fn();
  const { unmount, container } = await render(() => <Counter onGone={onGone} />);
  await unmount();
  expect(onGone).toHaveBeenCalledOnce();
  expect(container.innerHTML).toBe("");
});

test("may be called twice", async () => {
  const first = await render(() => <Counter />);
  const second = await render(() => <Counter />);
  await first.user.click(first.container.querySelector("button")!);
  await second.user.dblClick(second.container.querySelector("button")!);
  expect(document.body.textContent).toBe("12");
});

test("rejects with the error of a component", async () => {
  await expect(render(() => <Broken />)).rejects.toThrow("cannot render");
});

test("asks for a function", async () => {
  await expect(render((<Counter />) as never)).rejects.toThrow("render(() => <App />)");
});

test("findBy gives up after its timeout", async () => {
  const { screen } = await render(() => <Counter />);
  await expect(screen.findByText("9", {}, { timeout: 10 })).rejects.toThrow("Unable to find");
});

test.fails("the error of a handler fails the test", async () => {
  const { screen, user } = await render(() => <button onClick={Broken} />);
  await user.click(screen.getByRole("button"));
});

test("each render() in a test keeps its own stubs", async () => {
  const content = () => (
    <p>
      {name.value}
      <Counter />
    </p>
  );
  const pages = [
    await render(content, { stubs: [stub(Counter, () => "one")] }),
    await render(content),
    await render(content, { stubs: [stub(Counter, () => "two")] }),
  ];
  name.set("Bo");
  await expect
    .poll(() => pages.map(({ container }) => container.textContent))
    .toEqual(["Boone", "Bo0", "Botwo"]);
});
