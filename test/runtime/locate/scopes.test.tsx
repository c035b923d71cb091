import { configure } from "@testing-library/react";
import { useEffect, useState } from "react";
import { afterEach, describe, expect } from "vitest";
import { Click, ExpectedElement, ExpectedOutput, Fact, Facts, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const board = ["Open", "Done"].map((name) => (
  <section key={name} aria-label={name}>
    <h2>{name}</h2>
    <h3>Today</h3>
    <ul>
      <li>
        Tea <button>{name === "Open" ? "Finish" : "Undo"}</button>
      </li>
      <li>
        Jam{" "}
        <details>
          <summary>More</summary>
        </details>
      </li>
    </ul>
  </section>
));
const done = { role: "region", name: "Done" };

function LateDialog() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void setTimeout(setOpen, 20, true), []);
  return isOpen && <div role="dialog" />;
}

<Facts name="a locator">
  <Fact name="takes a locator as within, and a level">
    <Setup>{board}</Setup>
    <ExpectedElement role="heading" level={2} within={done}>
      Done
    </ExpectedElement>
    <ExpectedElement role="heading" level={3} count={2} />
    <ExpectedElement selector="button" within={{ role: "listitem", nth: 0, within: done }}>
      Undo
    </ExpectedElement>
  </Fact>
  <Fact name="finds a role and a name that only an outline gives">
    <Setup>
      {board}
      <input placeholder="Search" />
    </Setup>
    <ExpectedElement role="button" within={{ role: "listitem", nth: 1 }} expanded={false} />
    <ExpectedElement role="textbox" name="Search" />
  </Fact>
  <Fact name="waits for its within">
    <Setup>
      <LateDialog />
    </Setup>
    <ExpectedOutput role="alert" within={{ role: "dialog" }} />
  </Fact>
  <Fact name="finds text that stands directly in the Setup">
    <Setup>
      loose<i>own</i>
    </Setup>
    <ExpectedElement text="loose" />
    <ExpectedOutput text="loose">loose</ExpectedOutput>
  </Fact>
  <Fact name="finds the metadata in the head by its tag">
    <Setup>
      <title>Orders</title>
      <meta name="description" content="All orders" />
      <link rel="canonical" href="/orders" />
      <textarea name="description" />
    </Setup>
    <ExpectedElement selector="title">Orders</ExpectedElement>
    <ExpectedElement selector="meta[name=description]" attributes={{ content: "All orders" }} />
    <ExpectedElement selector="head > link[rel=canonical]" />
    <ExpectedElement selector="[name=description]" value="" />
  </Fact>
  <Fact name="finds a title that a script has set">
    <Setup />
    <Run>{() => void (document.title = "Cart")}</Run>
    <ExpectedElement selector="title">Cart</ExpectedElement>
  </Fact>
  <Fact name="does not find the title of an earlier fact">
    <Setup />
    <ExpectedElement selector="title" absent />
  </Fact>
  {[
    { within: ".typo", says: 'none matches within=".typo"' },
    {
      within: { role: "region", name: "Dne" },
      says: 'These have the role "region":\n  name="Done"',
    },
    { within: { role: "list", within: { text: "Gone" } }, says: 'within={{ text: "Gone" }}' },
    { within: { rol: "list" }, says: "The locator in `within` has no prop `rol`" },
    { within: { role: "region", name: undefined }, says: "`name` is undefined in `within`" },
    { within: {}, says: "needs a locator" },
    { within: null, says: "`within` must be a locator" },
  ].map(({ within, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>{board}</Setup>
      <ExpectedOutput role="alert" within={within} timeout={0} />
    </Fact>
  ))}
  {[
    { locator: { role: "heading", level: 4 }, says: 'These have the role "heading"' },
    { locator: { label: "Loose" }, says: "names no field. Give it a `for`" },
    { locator: { role: "textbox", name: "Lost" }, says: 'No element has the id "nobody"' },
    { locator: { label: "Boxed" }, says: "which a <label> cannot name" },
    { locator: { text: "Total: 3" }, says: "spread over several elements in <h2>" },
    { locator: { text: "Boxes" }, says: 'These have a `text`:\n  <label for="box">Boxed' },
    { locator: { testId: "sum" }, says: 'facts({ testIdAttribute: "data-qa" })' },
  ].map(({ locator, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <h2 data-qa="sum">
          Total: <b>3</b>
        </h2>
        <label>Loose</label>
        <label htmlFor="nobody">Lost</label>
        <label htmlFor="box">Boxed</label>
        <div id="box" />
        <input />
      </Setup>
      <ExpectedElement {...locator} timeout={0} />
    </Fact>
  ))}
  {[
    { around: { style: { display: "none" } }, says: "it is hidden" },
    { around: { style: { visibility: "hidden" } }, says: "because it is hidden" },
    { around: { inert: true }, says: "it is inert" },
  ].map(({ around, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <div {...around}>
          <button>Pay</button>
        </div>
      </Setup>
      <Click text="Pay" timeout={0} />
      <ExpectedElement text="Pay" hidden />
    </Fact>
  ))}
  <Fact name="reaches a hidden box through its label, and what is visible in a hidden parent">
    <Setup>
      <label>
        Agree <input type="checkbox" style={{ display: "none" }} />
      </label>
      <p style={{ visibility: "hidden" }}>
        <button style={{ visibility: "visible" }}>Pay</button>
      </p>
    </Setup>
    <Click text="Pay" />
    <Click label="Agree" />
    <ExpectedElement label="Agree" hidden checked />
  </Fact>
</Facts>;

// Guards runtime/libraries/users-testing-library.ts.
describe("Testing Library keeps its config in dist/config.js", () => {
  afterEach(() => configure({ testIdAttribute: "data-testid" }));
  <Fact name="so testId reads the attribute that the project gave it">
    <Run>{() => configure({ testIdAttribute: "data-hook" })}</Run>
    <Setup>
      <p data-hook="sum">3</p>
    </Setup>
    <ExpectedElement testId="sum">3</ExpectedElement>
    <Run>{({ screen }) => expect(screen.getByTestId("sum").textContent).toBe("3")}</Run>
  </Fact>;
});
