import { Component, useEffect, useLayoutEffect } from "react";
import { beforeEach, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const fail = (what) => {
  throw what;
};
const InRender = ({ error = new Error("in render") }) => fail(error);
const InEffect = ({ effect, use = useEffect }) => {
  use(() => effect(), []);
  return <p>shown</p>;
};

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? <p>{this.state.error.message}</p> : this.props.children);
}

beforeEach(() => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mockRestore();
});

<Facts name="an error of the code under test">
  <Fact fails name={failure("in render", /^in render/, /Thrown during <Setup> on line \d+/)}>
    <Setup>
      <InRender />
    </Setup>
    <ExpectedOutput />
  </Fact>

  <Fact fails name={failure("that is no Error", /^just text/)}>
    <Setup>
      <InRender error="just text" />
    </Setup>
    <ExpectedOutput />
  </Fact>

  {Object.entries({
    "in an effect": { effect: () => fail(new Error("broken")) },
    "in a layout effect": { effect: () => fail(new Error("broken")), use: useLayoutEffect },
    "in the clean-up of an effect": { effect: () => () => fail(new Error("broken")) },
    "in a timer": { effect: () => void setTimeout(() => fail(new Error("broken"))) },
    "in a promise": { effect: () => void Promise.reject(new Error("broken")) },
  }).map(([where, props]) => (
    <Fact fails name={failure(where, /^broken/)}>
      <Setup>
        <InEffect {...props} />
      </Setup>
      <ExpectedOutput>
        <p>shown</p>
      </ExpectedOutput>
    </Fact>
  ))}

  {Object.entries({
    "in a handler": () => fail(new Error("broken")),
    "in an async handler": async () => fail(new Error("broken")),
  }).map(([where, onClick]) => (
    <Fact fails name={failure(where, /^broken/)}>
      <Setup>
        <button onClick={onClick} />
      </Setup>
      <Click role="button" />
      <ExpectedOutput>
        <button />
      </ExpectedOutput>
    </Fact>
  ))}

  <Fact name="is no failure once a boundary has caught it">
    <Setup>
      <Boundary>
        <InRender />
      </Boundary>
    </Setup>
    <ExpectedOutput>
      <p>in render</p>
    </ExpectedOutput>
  </Fact>
</Facts>;
