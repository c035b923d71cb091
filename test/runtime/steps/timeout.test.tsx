import { expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Focus, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const clicked = vi.fn();
let goOn: () => void;
let late: Promise<void>;

<Facts name="a fact that times out">
  <Fact name="(loads the tools, so that the time limits below are not spent on that)">
    <Setup>
      <input />
    </Setup>
    <Focus role="textbox" />
    <Run>{({ screen }) => screen.getByRole("textbox")}</Run>
  </Fact>

  <Fact fails timeout={300} name={failure("while it waits to click", "timed out")}>
    <Setup>
      <p />
    </Setup>
    <Click role="button" />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact name="does not click in the next one">
    <Setup>
      <button onClick={clicked} />
    </Setup>
    <Run>{() => new Promise((resolve) => setTimeout(resolve, 50))}</Run>
    <Run>{() => expect(clicked).not.toHaveBeenCalled()}</Run>
  </Fact>

  <Fact fails timeout={300} name={failure("in a Run that will type", "timed out")}>
    <Setup>
      <p />
    </Setup>
    <Run>
      {({ user }) =>
        (late = new Promise<void>((resolve) => (goOn = resolve)).then(() => user.keyboard("late")))
      }
    </Run>
  </Fact>
  <Fact name="does not type in the next one">
    <Setup>
      <input />
    </Setup>
    <Focus role="textbox" />
    <Run>
      {async () => {
        goOn();
        await expect(late).rejects.toThrow("This test is over");
      }}
    </Run>
    <ExpectedOutput>
      <input />
    </ExpectedOutput>
  </Fact>
</Facts>;
