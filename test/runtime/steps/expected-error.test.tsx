import { useEffect } from "react";
import {
  Click,
  ExpectedError,
  ExpectedOutput,
  Fact,
  Facts,
  Hover,
  Press,
  Run,
  Setup,
  Unmount,
  Update,
  state,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

const broken = state(false);
function fail(message: string): never {
  throw new Error(message);
}
const Fragile = ({ isBroken }: { isBroken: boolean }) =>
  isBroken ? fail("no such order") : <p>fine</p>;
const Pay = () => <button onClick={() => fail("card declined")}>Pay</button>;
function Leaky() {
  useEffect(() => () => fail("still subscribed"), []);
  return null;
}

<Facts name="ExpectedError">
  <Fact name="takes an error of the Setup">
    <Setup>
      <Fragile isBroken />
    </Setup>
    <ExpectedError message={/^no such/g} />
  </Fact>
  <Fact name="takes an error of a later render">
    <Setup>
      <Fragile isBroken={broken.value} />
    </Setup>
    <Update state={broken} to={true} />
    <ExpectedError message="order" />
  </Fact>
  <Fact name="takes an error of a handler, each time, and the fact goes on">
    <Setup>
      <Pay />
    </Setup>
    <Click text="Pay" />
    <ExpectedError message="declined" />
    <Press keys="Enter" />
    <ExpectedError />
    <ExpectedOutput>
      <button>Pay</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="waits for the error of an async handler">
    <Setup>
      <button
        onClick={async () => {
          await new Promise((resolve) => setTimeout(resolve, 20));
          fail("offline");
        }}
      />
    </Setup>
    <Click role="button" />
    <ExpectedError message="offline" />
  </Fact>
  <Fact name="takes an error of a clean-up">
    <Setup>
      <Leaky />
    </Setup>
    <Unmount />
    <ExpectedError message="subscribed" />
  </Fact>
  <Fact name="takes an error of a Run">
    <Setup>
      <p />
    </Setup>
    <Run>{() => fail("refused")}</Run>
    <ExpectedError message="refused" />
  </Fact>
  <Fact fails name={failure("nothing throws", "threw no error")}>
    <Setup>
      <p />
    </Setup>
    <ExpectedError />
  </Fact>
  <Fact
    fails
    name={failure("another error", 'No error matches message="expired"', "card declined")}
  >
    <Setup>
      <Pay />
    </Setup>
    <Click text="Pay" />
    <ExpectedError message="expired" />
  </Fact>
  <Fact fails name={failure("a second error", "second")}>
    <Setup>
      <button onMouseDown={() => fail("first")} onClick={() => fail("second")} />
    </Setup>
    <Click role="button" />
    <ExpectedError message="first" />
  </Fact>
  <Fact fails name={failure("an earlier step threw", "card declined", "<Click")}>
    <Setup>
      <Pay />
    </Setup>
    <Click text="Pay" />
    <Hover text="Pay" />
    <ExpectedError />
  </Fact>
  <Fact fails name={failure("a locator finds nothing", "No element matches")}>
    <Setup>
      <Pay />
    </Setup>
    <Click text="Buy" />
    <ExpectedError />
  </Fact>
</Facts>;
