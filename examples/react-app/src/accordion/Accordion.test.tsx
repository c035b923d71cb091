import {
  Click,
  ExpectedAccessible,
  ExpectedElement,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Facts,
  Press,
  Setup,
} from "vitest-facts";
import { Accordion } from "./Accordion";

const sections = [
  { title: "Delivery", content: <a href="/track">Track it</a> },
  { title: "Returns", content: <a href="/return">Send it back</a> },
  { title: "Warranty", content: "Two years" },
];

<Facts name="the accordion">
  <Fact name="ties each header to its panel, and opens the first">
    <Setup>
      <Accordion sections={sections.slice(1)} />
    </Setup>
    <ExpectedOutput>
      <div>
        <h3>
          <button
            type="button"
            id:ref="returns"
            aria-expanded="true"
            aria-controls:ref="returns-panel"
          >
            Returns
          </button>
        </h3>
        <div role="region" id:ref="returns-panel" aria-labelledby:ref="returns">
          <a href="/return">Send it back</a>
        </div>
      </div>
      <div>
        <h3>
          <button
            type="button"
            id:ref="warranty"
            aria-expanded="false"
            aria-controls:ref="warranty-panel"
          >
            Warranty
          </button>
        </h3>
        <div role="region" id:ref="warranty-panel" aria-labelledby:ref="warranty" hidden>
          Two years
        </div>
      </div>
    </ExpectedOutput>
    <ExpectedAccessible />
  </Fact>

  <Fact name="opens one section at a time">
    <Setup>
      <Accordion sections={sections} />
    </Setup>
    <Click role="button" name="Warranty" />
    <ExpectedElement role="button" name="Warranty" expanded />
    <ExpectedElement role="button" name="Delivery" expanded={false} />
    <ExpectedElement role="region">Two years</ExpectedElement>
  </Fact>

  {["Space", "Enter"].map((key) => (
    <Fact name={`opens and closes with ${key}`}>
      <Setup>
        <Accordion sections={sections} />
      </Setup>
      <Press role="button" name="Warranty" keys={key} />
      <ExpectedElement role="region">Two years</ExpectedElement>
      <Press keys={key} />
      <ExpectedElement role="region" absent />
    </Fact>
  ))}

  {[
    { from: "Delivery", key: "ArrowDown", to: "Returns" },
    { from: "Warranty", key: "ArrowDown", to: "Delivery" },
    { from: "Returns", key: "ArrowUp", to: "Delivery" },
    { from: "Delivery", key: "ArrowUp", to: "Warranty" },
    { from: "Warranty", key: "Home", to: "Delivery" },
    { from: "Delivery", key: "End", to: "Warranty" },
  ].map(({ from, key, to }) => (
    <Fact name={`${key} goes from ${from} to ${to}`}>
      <Setup>
        <Accordion sections={sections} />
      </Setup>
      <Press role="button" name={from} keys={key} />
      <ExpectedFocus role="button" name={to} />
    </Fact>
  ))}

  <Fact name="tabs through the open panel and past the closed ones">
    <Setup>
      <Accordion sections={sections} />
    </Setup>
    <Press keys="Tab Tab" />
    <ExpectedFocus role="link" name="Track it" />
    <Press keys="Tab Tab" />
    <ExpectedFocus role="button" name="Warranty" />
    <Press keys="Shift+Tab" />
    <ExpectedFocus role="button" name="Returns" />
  </Fact>
</Facts>;
