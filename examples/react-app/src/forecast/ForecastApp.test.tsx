import { expect } from "vitest";
import {
  Click,
  ExpectedElement,
  ExpectedOutput,
  Fact,
  Facts,
  Respond,
  Run,
  Setup,
  stub,
} from "vitest-facts";
import { Chart } from "./Chart";
import { ForecastApp } from "./ForecastApp";

const chart = stub(Chart, ({ values }) => <figure>{values.join(" ")}</figure>);
const days = [
  { name: "Monday", degrees: 3 },
  { name: "Tuesday", degrees: -1 },
];

<Facts name="the forecast page" url="/forecast/Oslo" stubs={[chart]}>
  <Fact name="shows that it is loading, then the forecast">
    <Setup>
      <ForecastApp />
    </Setup>
    <ExpectedElement role="status">Loading…</ExpectedElement>
    <Respond get="/api/forecast/Oslo" json={days} />
    <ExpectedOutput role="main">
      <main>
        <h1>Oslo</h1>
        <figure>3 -1</figure>
        <p role="status">Monday: 3 °C</p>
      </main>
    </ExpectedOutput>
  </Fact>

  <Fact name="shows the day that is picked in the chart">
    <Setup>
      <ForecastApp />
    </Setup>
    <Respond get="/api/forecast/Oslo" json={days} />
    <Run>{() => chart.props.onPick(1)}</Run>
    <ExpectedElement role="status">Tuesday: -1 °C</ExpectedElement>
  </Fact>

  <Fact name="says when the server fails">
    <Respond get="/api/forecast/:city" status={503} />
    <Setup>
      <ForecastApp />
    </Setup>
    <ExpectedElement role="alert">There is no forecast for Oslo.</ExpectedElement>
  </Fact>

  <Fact name="goes to another city, and drops the request for the first">
    <Respond get="/api/forecast/Lima" json={[{ name: "Monday", degrees: 24 }]} />
    <Setup>
      <ForecastApp />
    </Setup>
    <Click role="link" name="Lima" />
    <Respond get="/api/forecast/Oslo" json={days} />
    <ExpectedOutput role="main">
      <main>
        <h1>Lima</h1>
        <figure>24</figure>
        <p role="status">Monday: 24 °C</p>
      </main>
    </ExpectedOutput>
    <Run>
      {({ requests }) =>
        expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false])
      }
    </Run>
  </Fact>
</Facts>;
