import { Component, createRef, type Ref } from "preact";
import { useEffect, useState } from "preact/hooks";
import { expect } from "vitest";
import { ExpectedOutput, Fact, Run, Setup, spy, stub } from "vitest-facts";
import { Chart, Session } from "./components";
import { failure } from "./failure";

const routes = { home: <Chart title="Home" /> };

<Fact name="an element made as the module loads is stubbed" stubs={[stub(Chart, () => <i />)]}>
  <Setup>{routes.home}</Setup>
  <ExpectedOutput>
    <i />
  </ExpectedOutput>
</Fact>;

<Fact name="and is real in the next fact">
  <Setup>{routes.home}</Setup>
  <ExpectedOutput>
    <figure>Home</figure>
  </ExpectedOutput>
</Fact>;

class Badge extends Component {
  static contextType = Session;
  render = () => <b>{this.context.user}</b>;
}

<Fact name="the fallback serves classes and consumers" fallback={() => ({ user: "Mock" })}>
  <Setup>
    <Badge />
    <Session.Consumer>{(session) => <i>{session?.user}</i>}</Session.Consumer>
  </Setup>
  <ExpectedOutput>
    <b>Mock</b>
    <i>Mock</i>
  </ExpectedOutput>
</Fact>;

class Player extends Component<{ ref?: Ref<Player> }> {
  // Preact 10 sets the ref of a class, and Preact 11 gives it as a prop.
  componentDidMount = () => Object.assign(this.props.ref ?? {}, { current: this });
  render = () => <video />;
}
const player = createRef<Player>();

<Fact name="a spy hands on the ref" stubs={[spy(Player)]}>
  <Setup>
    <Player ref={player} />
  </Setup>
  <Run>{() => expect(player.current).toBeInstanceOf(Player)}</Run>
</Fact>;

function Restless() {
  const [count, setCount] = useState(0);
  useEffect(() => setCount(count + 1));
  return <p>{count}</p>;
}

<Fact fails name={failure("on an effect that never rests", "still rendering")}>
  <Setup>
    <Restless />
  </Setup>
  <Run>{() => {}}</Run>
</Fact>;

function Waiting(): never {
  throw new Promise(() => {});
}

<Fact fails name={failure("when a component suspends by itself", "no <Suspense>")}>
  <Setup>
    <Waiting />
  </Setup>
  <ExpectedOutput />
</Fact>;
