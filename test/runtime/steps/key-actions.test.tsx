import { expect } from "vitest";
import { ExpectedOutput, Fact, Facts, Fill, Press, Run, Setup, state } from "vitest-facts";

const text = state("1");

<Facts name="keys do what they would in a browser">
  <Fact name="Enter and Space toggle details">
    <Setup>
      <details>
        <summary>More</summary>
      </details>
    </Setup>
    <Press keys="Tab Enter" />
    <ExpectedOutput>
      <details open diff:ignoreChildren />
    </ExpectedOutput>
    <Press keys="Space" />
    <ExpectedOutput>
      <details diff:ignoreChildren />
    </ExpectedOutput>
  </Fact>
  {[
    [{ type: "number", max: 3 }, "ArrowUp ArrowUp ArrowUp ArrowDown ArrowLeft", "1 2 3 2"],
    [{ type: "number", step: 0.1 }, "ArrowUp ArrowUp", "1 1.1 1.2"],
    [{ type: "number", readOnly: true }, "ArrowUp", "1"],
    [{ type: "number", onKeyDown: (event) => event.preventDefault() }, "ArrowUp", "1"],
    [{ type: "range" }, "ArrowRight End ArrowLeft Home ArrowDown", "1 2 100 99 0"],
    [{ type: "checkbox" }, "Home End", "1"],
    [{ type: "text" }, "ArrowUp", "1"],
  ].map(([props, keys, history]) => (
    <Fact name={`${keys} in ${JSON.stringify(props)}`}>
      <Setup>
        <input {...props} {...text.bind()} />
      </Setup>
      <Press selector="input" keys={keys} />
      <Run>{() => expect(text.history.join(" ")).toBe(history)}</Run>
    </Fact>
  ))}
  <Fact name="typing goes on from a stepped number">
    <Setup>
      <input type="number" />
    </Setup>
    <Fill selector="input" value="4" />
    <Press keys="ArrowUp 0" />
    <ExpectedOutput>
      <input type="number" value="50" />
    </ExpectedOutput>
  </Fact>
  <Fact name="the arrows go through the enabled options of a select">
    <Setup>
      <select {...text.bind()}>
        <option>1</option>
        <option disabled>2</option>
        <option>3</option>
      </select>
    </Setup>
    <Press role="combobox" keys="ArrowDown ArrowDown ArrowUp" />
    <Run>{() => expect(text.history).toEqual(["1", "3", "1"])}</Run>
  </Fact>
</Facts>;
