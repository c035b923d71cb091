import {
  Click,
  ExpectedError,
  ExpectedOutput,
  Fact,
  Facts,
  Run,
  Setup,
  state,
  Unmount,
  Update,
} from "vitest-facts";
import { Boundary, Counter, Faulty, Mounted } from "./components";
import { failure } from "./failure";

const place = state("nowhere");

function fail(): never {
  throw new Error("broken clean-up");
}

<Facts name="an error fails the fact">
  {["render", "effect"].map((where) => (
    <Fact fails name={failure(`in ${where}`, `broken ${where}`)}>
      <Setup>
        <Faulty where={where} />
      </Setup>
      <Run>{() => {}}</Run>
    </Fact>
  ))}
  {["handler", "async handler"].map((where) => (
    <Fact fails name={failure(`in ${where}`, `broken ${where}`)}>
      <Setup>
        <Faulty where={where} />
      </Setup>
      <Click role="button" />
      <ExpectedOutput>
        <button>Go</button>
      </ExpectedOutput>
    </Fact>
  ))}
  <Fact fails name={failure("in a later render", "broken render")}>
    <Setup>
      <Faulty where={place.value} />
    </Setup>
    <Update state={place} to="render" />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("in the last clean-up", "broken clean-up")}>
    <Setup>
      <Mounted onEnd={fail} />
    </Setup>
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("in a component of an expectation", "broken render")}>
    <Setup>{null}</Setup>
    <ExpectedOutput>
      <Faulty where="render" />
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="ExpectedError takes an error">
  {["render", "effect"].map((where) => (
    <Fact name={`of ${where}`}>
      <Setup>
        <Faulty where={where} />
      </Setup>
      <ExpectedError message={`broken ${where}`} />
    </Fact>
  ))}
  <Fact name="of a handler">
    <Setup>
      <Faulty where="handler" />
    </Setup>
    <Click role="button" />
    <ExpectedError message="broken handler" />
    <ExpectedOutput>
      <button>Go</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="of a clean-up">
    <Setup>
      <Mounted onEnd={fail} />
    </Setup>
    <Unmount />
    <ExpectedError message="broken clean-up" />
  </Fact>
</Facts>;

<Facts name="an error that a boundary takes is none">
  {["render", "effect"].map((where) => (
    <Fact name={`from ${where}`}>
      <Setup>
        <Boundary>
          <Faulty where={where} />
        </Boundary>
      </Setup>
      <ExpectedOutput>
        <p role="alert">broken {where}</p>
      </ExpectedOutput>
    </Fact>
  ))}
</Facts>;

<Fact name="the framework works on after all those errors">
  <Setup>
    <Counter />
  </Setup>
  <Click role="button" />
  <ExpectedOutput role="status">
    <output>1</output>
  </ExpectedOutput>
</Fact>;
