import { useEffect, useId, useLayoutEffect, useState } from "react";
import { createPortal } from "react-dom";
import { expect, test } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Fill, render, Setup } from "vitest-facts";
import { diffMarkup } from "vitest-facts/diff";
import "vitest-facts/matchers";
import { failure } from "../../support/failure.ts";

function Field({ label }) {
  const id = useId();
  return (
    <div className="field" data-kind="text">
      <label htmlFor={id}>{label}</label>
      <input id={id} />
      <span className="off">Optional</span>
    </div>
  );
}

function Order() {
  const [sent, setSent] = useState(false);
  return (
    <form className="stack">
      <style>{".off { display: none }"}</style>
      <Field label="Town" />
      <button type="button" disabled={sent} onClick={() => setSent(true)}>
        Order
      </button>
      {sent &&
        createPortal(
          <p role="status">
            Order <b>17</b> is on its way
          </p>,
          document.body,
        )}
    </form>
  );
}

function Late({ ms }) {
  const [failed, setFailed] = useState(false);
  useEffect(() => void setTimeout(() => setFailed(true), ms), []);
  return failed && <p role="alert">Failed</p>;
}

function Measured() {
  const [busy, setBusy] = useState(true);
  useLayoutEffect(() => setBusy(false), []);
  return (
    <button className="wide" disabled={busy}>
      Go
    </button>
  );
}

const Choice = () => <input type="radio" name="size" aria-label="Small" defaultChecked />;

<Facts name="an outline">
  <Fact name="covers portals, and takes matchers in text and in names">
    <Setup>
      <Order />
    </Setup>
    <Fill label="Town" value="Bern" />
    <Click role="button" />
    <ExpectedOutput outline>
      <label>
        T{expect.stringMatching(/^\w+$/)}
        <input value={expect.stringContaining("er")} />
      </label>
      <button disabled>{expect.any(String)}</button>
      <output>Order {expect.stringMatching(/^\d+$/)} is on its way</output>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure("a matcher in a name that does not hold", "aria-label", "StringMatching")}
  >
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline role="textbox">
      <label>
        T{expect.stringMatching(/^\d+$/)}
        <input />
      </label>
    </ExpectedOutput>
  </Fact>
  <Fact name="reads a name outside the match, and keeps a label whose field is outside it">
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline role="textbox" html='<input aria-label="Town">' />
    <ExpectedOutput outline selector="label">
      Town
    </ExpectedOutput>
  </Fact>
  <Fact name="renders a component with the page's style sheets">
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline>
      <Field label="Town" />
      <button>Order</button>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a component with another label", "Street", "Town")}>
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline>
      <Field label="Street" />
      <button>Order</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="leaves the page's radio buttons alone while it renders one">
    <Setup>
      <Choice />
    </Setup>
    <ExpectedOutput outline>
      <Choice />
    </ExpectedOutput>
    <ExpectedOutput outline>
      <input type="radio" aria-label="Small" checked />
    </ExpectedOutput>
  </Fact>
  <Fact name="sees the first render">
    <Setup>
      <Measured />
    </Setup>
    <ExpectedOutput outline firstRender>
      <button disabled>Go</button>
    </ExpectedOutput>
    <ExpectedOutput outline>
      <button>Go</button>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a state that diff:partial says is off", "button[disabled]")}>
    <Setup>
      <button disabled>Go</button>
    </Setup>
    <ExpectedOutput outline>
      <button diff:partial disabled={false} />
    </ExpectedOutput>
  </Fact>
  <Fact name="leaves out React Aria's announcer, unless a locator asks for it">
    <Setup>
      <div data-live-announcer="true">
        <p role="log">1 option</p>
      </div>
    </Setup>
    <ExpectedOutput outline />
    <ExpectedOutput outline role="log">
      <p role="log">1 option</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="a failure">
  <Fact
    fails
    name={failure(
      "shows outlines",
      "The outline differs in 1 place",
      '<input aria-label="Town">',
      /^(?![^]*(?:class|<form|<label))/,
    )}
  >
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline>
      <label>
        Town <input />
      </label>
      <button disabled>Order</button>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure(
      "of a locator shows the page as an outline",
      /as an outline:\s+<input aria-label="Town">\s+<button>Order<\/button>$/,
    )}
  >
    <Setup>
      <Order />
    </Setup>
    <Click role="link" />
    <ExpectedOutput />
  </Fact>
  <Fact fails name={failure("of a selector shows the markup", "The page:", 'class="stack"')}>
    <Setup>
      <Order />
    </Setup>
    <Click selector=".gone" />
    <ExpectedOutput />
  </Fact>
  <Fact
    fails
    name={failure(
      "says that a match is hidden",
      "Nothing that a user meets matches",
      "as an outline",
    )}
  >
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline selector=".off">
      Optional
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure(
      "refuses an outline that would hold without a match",
      "Nothing in this expectation counts",
    )}
  >
    <Setup>
      <Order />
    </Setup>
    <ExpectedOutput outline testId="spinner">
      <div />
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="expecting no match">
  <Fact
    fails
    name={failure(
      "points to the tag that expects one",
      "says that nothing matches",
      "<ExpectedElement>",
    )}
  >
    <Setup>
      <p>Hi</p>
    </Setup>
    <ExpectedOutput text="Hi" />
  </Fact>
  <Fact fails name={failure("waits for a short timer", "Failed")}>
    <Setup>
      <Late ms={60} />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>
  <Fact name="does not wait for a long one">
    <Setup>
      <Late ms={60_000} />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>
</Facts>;

<Fact fails name={failure("a render after the step's own timeout", "Failed")}>
  <Setup>
    <Late ms={150} />
  </Setup>
  <ExpectedOutput outline timeout={0}>
    <p role="alert">Failed</p>
  </ExpectedOutput>
</Fact>;

const differences = (expected, actual) => diffMarkup(expected, actual, { outline: true });

test.each([
  ['<p class="a">A</p>', "`class` does not count"],
  ['<p class:regex="a.*">A</p>', "`class` does not count"],
  ['<button><b style="color: red">A</b></button>', "<b> in the expected outline: `style`"],
  ['<p data-state="open">A</p>', "`data-state` does not count"],
  ['<p role:regex="a.*">A</p>', "`role` says what the element is"],
  ["<input type:ignore>", "`type` says what the element is"],
  ['<p diff:whitespace="preserve">A</p>', "collapses white space"],
])("%s is refused", (html, message) => {
  expect(() => differences(html, "A")).toThrow(message);
});

test.each([
  [
    '<button diff:partial aria-label="Close"></button><h1>A</h1>',
    '<button disabled aria-label="Close">x</button><h2>A</h2>',
    [["tag", "h2"]],
  ],
  [
    "<ul diff:unordered><li>A</li><li>B</li></ul><p>C</p>",
    "<ul><li>B</li><li>A</li></ul>D",
    [["text", "p > #text"]],
  ],
  [
    '<input type="checkbox" diff:partial checked>',
    '<b role="checkbox" aria-disabled="true">A</b>',
    [["attribute", "input[checked]"]],
  ],
  ['<p>See <a href="/">A</a></p>', 'See<a href="/">A</a>', [["whitespace", "p > a"]]],
  [
    "<button diff:partial>A</button>",
    "<nav><button disabled>A</button></nav>",
    [["wrapper", "nav"]],
  ],
  ["<nav>A<hr></nav>", "<nav>A</nav>", [["missing", "nav > hr"]]],
])("the differences from %s are only what does not match", (expected, actual, listed) => {
  expect(differences(expected, actual).map(({ kind, path }) => [kind, path])).toEqual(listed);
});

test("toMatchMarkup compares the outlines of DOM nodes", async () => {
  const { screen } = await render(() => <Order />);
  const [field, options] = [screen.getByRole("textbox"), { outline: true }];
  expect(field).toMatchMarkup('<input aria-label="Town">', options);
  expect(field.form).toMatchMarkup('<input aria-label="Town"><button>Order</button>', options);
  expect(() => expect(field).toMatchMarkup("<input>", options)).toThrow("The outline differs");
  expect(() => expect(field).toMatchMarkup("<input>", { outline: "yes" })).toThrow("true or false");
});
