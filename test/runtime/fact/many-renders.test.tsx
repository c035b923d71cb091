import { expect, test, vi } from "vitest";
import { render } from "vitest-facts";

const original = getComputedStyle;

test("a second render() does not correct the corrections of the first", async () => {
  await render(() => null);
  const corrected = getComputedStyle;
  const { screen, user } = await render(() => (
    <form onSubmit={onSubmit}>
      <button />
    </form>
  ));
  expect(corrected).not.toBe(original);
  expect(getComputedStyle).toBe(corrected);
  await user.click(screen.getByRole("button"));
  expect(onSubmit).toHaveBeenCalledOnce();
});

const onSubmit = vi.fn((event) => event.preventDefault());

test("and all are undone after the test", () => {
  expect(getComputedStyle).toBe(original);
});

test("a dozen of them add one listener to the process", async () => {
  const before = process.listenerCount("uncaughtException");
  for (let count = 0; count < 12; count++) await render(() => null);
  expect(process.listenerCount("uncaughtException")).toBe(before + 1);
});
