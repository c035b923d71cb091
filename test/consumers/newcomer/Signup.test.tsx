// Each thing that a linter objects to in facts.
import { expect, test, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, render, Run, Setup } from "vitest-facts";
import { Signup } from "./Signup";

const plans = ["Free", "Pro"];
const onPick = vi.fn<(plan: string) => void>();

<Facts name="Signup">
  <Fact name="has a labelled form">
    <Setup>
      <Signup plans={plans} />
    </Setup>
    <ExpectedOutput>
      <form aria-labelledby:ref="title">
        <h2 id:ref="title" diff:ignoreChildren />
        <img diff:ignore />
        <label htmlFor:ref="email">Email</label>
        <input id:ref="email" />
        <a diff:ignore />
        {plans.map(() => (
          <label diff:ignore />
        ))}
      </form>
    </ExpectedOutput>
  </Fact>
  {plans.map((plan) => (
    <Fact name={`picks ${plan}`}>
      <Setup>
        <Signup plans={plans} onPick={onPick} />
      </Setup>
      <Click role="radio" name={plan} />
      <Run>{() => expect(onPick).toHaveBeenLastCalledWith(plan)}</Run>
    </Fact>
  ))}
</Facts>;

test("leaves nothing behind", async () => {
  const { container, unmount } = await render(() => <Signup plans={[]} />);
  await unmount();
  expect(container.innerHTML).toBe("");
});
