import { Component, Suspense, use, type ReactNode } from "react";
import { ExpectedError, ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

function Broken(): never {
  throw new Error("broken");
}
const never = new Promise<never>(() => {});
const Stuck = () => use(never);

class Boundary extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override render() {
    return this.state.hasFailed ? <p>Sorry</p> : this.props.children;
  }
}
const Waiting = ({ children }: { children: ReactNode }) => (
  <Suspense fallback={<p>Wait</p>}>{children}</Suspense>
);

<Facts name="a Setup that never reaches the page">
  <Fact name="leaves nothing when it crashes">
    <Setup>
      <Broken />
    </Setup>
    <ExpectedError message="broken" />
    <ExpectedOutput />
  </Fact>
  <Fact name="gives way to a wrapper's error boundary" wrapper={Boundary}>
    <Setup>
      <Broken />
    </Setup>
    <ExpectedOutput>
      <p>Sorry</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="gives way to a wrapper's fallback" wrapper={Waiting}>
    <Setup>
      <Stuck />
    </Setup>
    <ExpectedOutput>
      <p>Wait</p>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure("is not nothing while a wrapper holds it back", "rendered nothing yet")}
    wrapper={() => null}
  >
    <Setup>
      <p role="alert" />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>
</Facts>;
