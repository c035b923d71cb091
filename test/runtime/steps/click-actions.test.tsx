import { expect } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Run, Setup, WaitFor } from "vitest-facts";

const prevent = (event) => event.preventDefault();
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

<Facts name="a click's default action comes after React's handlers">
  <Fact name="a click inside a link follows it">
    <Setup>
      <a href="#next">
        <b>Go</b>
      </a>
    </Setup>
    <Click text="Go" />
    <WaitFor>{() => location.hash === "#next"}</WaitFor>
  </Fact>
  <Fact name="unless it is prevented">
    <Setup>
      <a href="#next" onClick={prevent}>
        <b>Go</b>
      </a>
    </Setup>
    <Click text="Go" />
    <Run>{pause}</Run>
    <Run>{() => expect(location.hash).toBe("")}</Run>
  </Fact>
  {[
    ["toggles its details", <summary>Go</summary>, true],
    [
      "toggles them from inside",
      <summary>
        <b>Go</b>
      </summary>,
      true,
    ],
    ["does not when prevented", <summary onClick={prevent}>Go</summary>, false],
    [
      "leaves a button its click",
      <summary>
        <button>Go</button>
      </summary>,
      false,
    ],
  ].map(([what, summary, isOpen]) => (
    <Fact name={`a summary ${what}`}>
      <Setup>
        <details>{summary}</details>
      </Setup>
      <Click text="Go" />
      <ExpectedOutput>
        <details open={isOpen} diff:ignoreChildren />
      </ExpectedOutput>
    </Fact>
  ))}
</Facts>;
