import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import {
  Click,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Focus,
  Run,
  Press,
  Setup,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

function Shadow({ html, hidden }: { html: string; hidden?: boolean }) {
  const attach = (host: HTMLElement | null) => {
    if (host && !host.shadowRoot) host.attachShadow({ mode: "open" }).innerHTML = html;
  };
  return <div ref={attach} hidden={hidden} />;
}
function Replaced() {
  const [count, setCount] = useState(0);
  return (
    <label key={count}>
      Count <input type="button" value={count} onClick={() => setCount(count + 1)} />
    </label>
  );
}
function Late() {
  const [shown, setShown] = useState(false);
  useEffect(() => void setTimeout(() => setShown(true), 20), []);
  return shown && <button>Go</button>;
}
const labelled = (
  <form>
    <label htmlFor="a">For</label>
    <input id="a" />
    <label>
      <span>
        Wrapped <b>deeply</b>
      </span>
      <span>
        <input id="b" />
      </span>
    </label>
    <input id="c" aria-label="Own" />
    <h2 id="title">Referred</h2>
    <fieldset>
      <input id="d" aria-labelledby="title" />
    </fieldset>
    <input id="e" placeholder="Search" />
    <input id="f" data-testid="sixth" />
  </form>
);
const twoLists = (
  <>
    <ul className="one">
      <li>a</li>
      <li>b</li>
    </ul>
    <ul className="two">
      <li>a</li>
    </ul>
  </>
);

<Facts name="a locator">
  {[
    { id: "a", locator: { label: "For" } },
    { id: "b", locator: { label: "Wrapped deeply" } },
    { id: "b", locator: { role: "textbox", name: "Wrapped deeply" } },
    { id: "c", locator: { label: /^own$/i } },
    { id: "d", locator: { label: "Referred" } },
    { id: "d", locator: { label: "Referred", within: "fieldset" } },
    { id: "e", locator: { placeholder: "Search" } },
    { id: "f", locator: { testId: "sixth" } },
    { id: "c", locator: { selector: "input", nth: 2 } },
    { id: "c", locator: { label: /./, nth: 2 } },
  ].map(({ id, locator }) => (
    <Fact name={`finds #${id} by ${Object.entries(locator).join(" ")}`}>
      <Setup>{labelled}</Setup>
      <Focus {...locator} />
      <ExpectedFocus selector={`#${id}`} />
    </Fact>
  ))}
  <Fact name="finds the current element after a re-render">
    <Setup>
      <Replaced />
    </Setup>
    <Click label="Count" />
    <Click label="Count" />
    <ExpectedOutput label="Count">
      <input type="button" value="2" />
    </ExpectedOutput>
  </Fact>
  <Fact name="waits for its element">
    <Setup>
      <Late />
    </Setup>
    <Click role="button" name="Go" />
    <ExpectedFocus text="Go" />
  </Fact>
  <Fact name="is narrowed by within">
    <Setup>{twoLists}</Setup>
    <ExpectedOutput role="listitem" within=".two">
      <li>a</li>
    </ExpectedOutput>
    <ExpectedOutput selector="ul" within=".two" />
  </Fact>
  <Fact name="searches portals and shadow roots in document order">
    <Setup>
      <button>1</button>
      {createPortal(<button>4</button>, document.body)}
      <Shadow html="<button>2</button>" />
      <button>3</button>
    </Setup>
    <ExpectedOutput role="button">
      <button>1</button>
      <button>2</button>
      <button>3</button>
      <button>4</button>
    </ExpectedOutput>
    <ExpectedOutput selector="button" within="div">
      <button>2</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="acts inside a shadow root">
    <Setup>
      <Shadow html='<label for="n">Name</label><input id="n" value="old">' />
    </Setup>
    <Fill label="Name" value="new" />
    <ExpectedFocus role="textbox" name="Name" />
    <ExpectedOutput selector="input">
      <input id="n" value="new" />
    </ExpectedOutput>
  </Fact>
  <Fact name="leaves out hidden roles, also behind a hidden host">
    <Setup>
      <button hidden>1</button>
      <p style={{ display: "none" }}>
        <button>2</button>
      </p>
      <Shadow hidden html="<button>3</button>" />
    </Setup>
    <ExpectedOutput role="button" />
  </Fact>
  <Fact name="leaves out a closed dialog, and joins a name across inline markup">
    <Setup>
      <dialog>
        <button>1</button>
      </dialog>
      <button>
        <b>Sa</b>
        <span>v</span>e<i hidden>d</i>
      </button>
    </Setup>
    <ExpectedOutput role="dialog" />
    <Click role="button" />
    <ExpectedFocus role="button" name="Save" />
  </Fact>
  <Fact name="follows Tab through a shadow root">
    <Setup>
      <button>1</button>
      <Shadow html="<button>2</button>" />
      <button inert>no</button>
      <button>3</button>
    </Setup>
    <Press keys="Tab Tab" />
    <ExpectedFocus text="2" />
    <Press keys="Tab" />
    <ExpectedFocus text="3" />
  </Fact>
  <Fact name="never finds the container">
    <Setup>
      loose<i>own</i>
    </Setup>
    <ExpectedOutput selector="*">
      <i>own</i>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure(
      "several matches",
      /<Click text="a"> on line \d+: 2 elements/,
      "nth={1} <li>a</li>",
      "The page:",
    )}
  >
    <Setup>{twoLists}</Setup>
    <Click text="a" />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact
    fails
    name={failure(
      "a wrong name",
      'name="Save" <button>Save</button>',
      "(hidden) <button>Sve</button>",
    )}
  >
    <Setup>
      <button>Save</button>
      <button hidden>Sve</button>
    </Setup>
    <Click role="button" name="Sve" />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("a wrong label", '<input id="a"> labelled "For"')}>
    <Setup>{labelled}</Setup>
    <ExpectedFocus label="Fr" />
  </Fact>
  <Fact fails name={failure("nth past the end", "counts from 0", "nth={2}")}>
    <Setup>{twoLists}</Setup>
    <ExpectedFocus selector="li" nth={3} />
  </Fact>
  <Fact fails name={failure("a scope that is not there", 'none matches within=".three"')}>
    <Setup>{twoLists}</Setup>
    <ExpectedFocus text="a" within=".three" />
  </Fact>
  {[
    { locator: { role: "buton" }, says: 'Did you mean "button"?' },
    { locator: { role: 'a"]' }, says: "one ARIA role" },
    { locator: { selector: "li[" }, says: "is not a CSS selector" },
    { locator: { selector: "" }, says: "must be a CSS selector" },
    { locator: { text: "a", nth: -1 }, says: "a whole number from 0" },
    { locator: { text: null as never }, says: "a string or a RegExp" },
  ].map(({ locator, says }) => (
    <Fact fails name={failure(`${JSON.stringify(locator)} does not count as nothing`, says)}>
      <Setup>{twoLists}</Setup>
      <ExpectedOutput {...locator} />
    </Fact>
  ))}
</Facts>;
