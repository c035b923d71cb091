import { expect } from "vitest";
import {
  Click,
  ExpectedOutput,
  Fact,
  Facts,
  provide,
  Run,
  Setup,
  spy,
  state,
  stub,
  Update,
} from "vitest-facts";
import { Chart, Counter, Dashboard, Night, Session, Shell, Theme, Whoami } from "./components";

const title = state("Sales");
const chart = stub(Chart, (props) => <i>{props.title}</i>);
const framed = stub(Chart, (props) => (
  <b>
    <Chart title={props.title} />
  </b>
));
const watched = spy(Chart);

<Facts name="wrappers and services" wrapper={Shell}>
  <Fact name="a context has its default">
    <Setup>
      <Whoami />
    </Setup>
    <ExpectedOutput>
      <main>
        <p>nobody, light</p>
      </main>
    </ExpectedOutput>
  </Fact>
  <Fact name="a wrapper provides" wrapper={Night}>
    <Setup>
      <Whoami />
    </Setup>
    <ExpectedOutput>
      <main>
        <p>nobody, night</p>
      </main>
    </ExpectedOutput>
  </Fact>
  <Facts services={[provide(Theme, "dark"), provide(Session, { user: "Ada" })]}>
    <Fact name="the innermost service wins" wrapper={Night} services={[provide(Theme, "blue")]}>
      <Setup>
        <Whoami />
      </Setup>
      <ExpectedOutput>
        <main>
          <p>Ada, blue</p>
        </main>
      </ExpectedOutput>
    </Fact>
    <Fact name="a component in an expectation has them, without the wrapper's markup">
      <Setup>
        <p>Ada, dark</p>
      </Setup>
      <ExpectedOutput>
        <main>
          <Whoami />
        </main>
      </ExpectedOutput>
    </Fact>
  </Facts>
</Facts>;

<Facts name="fallback" fallback={(context) => (context === Session ? { user: "Mock" } : "wrong")}>
  <Fact name="answers for a context without a default">
    <Setup>
      <Whoami />
    </Setup>
    <ExpectedOutput>
      <p>Mock, light</p>
    </ExpectedOutput>
  </Fact>
  <Fact
    name="is not asked for one that is provided, even as null"
    services={[provide(Session, null)]}
  >
    <Setup>
      <Whoami />
    </Setup>
    <ExpectedOutput>
      <p>nobody, light</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="stubs">
  <Fact name="replace a component at any depth" stubs={[chart]}>
    <Setup>
      <Dashboard title={title.value} />
    </Setup>
    <ExpectedOutput>
      <section>
        <i>Sales</i>
      </section>
    </ExpectedOutput>
    <Update state={title} to="Costs" />
    <ExpectedOutput>
      <section>
        <i>Costs</i>
      </section>
    </ExpectedOutput>
    <Run>{() => expect(chart.calls).toEqual([{ title: "Sales" }, { title: "Costs" }])}</Run>
  </Fact>
  <Fact name="end with their fact">
    <Setup>
      <Dashboard title="Sales" />
    </Setup>
    <ExpectedOutput>
      <section>
        <figure>Sales</figure>
      </section>
    </ExpectedOutput>
  </Fact>
  <Fact name="render nothing without a function" stubs={[stub(Chart)]}>
    <Setup>
      <Dashboard title="Sales" />
    </Setup>
    <ExpectedOutput>
      <section />
    </ExpectedOutput>
  </Fact>
  <Fact name="may render the real component" stubs={[framed]}>
    <Setup>
      <Chart title="Sales" />
    </Setup>
    <ExpectedOutput>
      <b>
        <figure>Sales</figure>
      </b>
    </ExpectedOutput>
  </Fact>
  <Fact name="do not record an expectation" stubs={[watched]}>
    <Setup>
      <Dashboard title="Sales" />
    </Setup>
    <ExpectedOutput>
      <section>
        <Chart title="Sales" />
      </section>
    </ExpectedOutput>
    <Run>{() => expect(watched.calls).toEqual([{ title: "Sales" }])}</Run>
  </Fact>
  <Fact name="a spy keeps the real component's state" stubs={[spy(Counter)]}>
    <Setup>
      <Counter />
      <Chart title={title.value} />
    </Setup>
    <Click role="button" />
    <Update state={title} to="Costs" />
    <Click role="button" />
    <ExpectedOutput role="status">
      <output>2</output>
    </ExpectedOutput>
  </Fact>
</Facts>;
