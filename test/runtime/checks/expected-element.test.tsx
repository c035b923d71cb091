import { use, useEffect, useState } from "react";
import { expect } from "vitest";
import { Click, ExpectedElement, Fact, Facts, Fill, Respond, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const page = (
  <main>
    <style>{".loud { color: rgb(255, 0, 0); margin: 2px } .gone { display: none }"}</style>
    <h1 id="title">
      {" All \n "}
      <b>orders</b>
    </h1>
    <ul>
      <li className="row open" data-state="new" data-on="">
        Tea
      </li>
      <li className="row">Milk</li>
      <li hidden>Jam</li>
    </ul>
    <a id="link" href="/a" aria-current="page" className="loud" style={{ width: 10, opacity: 0 }}>
      Home
    </a>
    <input id="plain" defaultValue="12" />
    <input id="strict" required readOnly aria-invalid aria-describedby="why" />
    <p id="why">Too short</p>
    <fieldset disabled>
      <button id="fenced" />
    </fieldset>
    <button id="on" aria-disabled aria-expanded aria-pressed aria-busy />
    <button id="off" aria-expanded={false} aria-pressed={false} />
    <input id="ticked" type="checkbox" defaultChecked />
    <div id="partly" role="checkbox" aria-checked="mixed" />
    <div id="tab" role="tab" aria-selected />
    <div id="slider" role="slider" aria-valuenow={3} />
    <select id="many" multiple defaultValue={["a", "c"]}>
      {["a", "b", "c"].map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
    <div className="gone">
      <button>Styled away</button>
    </div>
    <p aria-hidden>Unspoken</p>
  </main>
);

const at = (id: string) => ({ selector: `#${id}` });
const items = { role: "listitem" };
const tea = { text: "Tea" };

/** Each row has a locator, props that hold, props that do not, and what the failure then says. */
const ROWS = [
  [
    at("title"),
    { children: "All orders" },
    { children: "All" },
    'text "All", but has "All orders"',
  ],
  [at("title"), { children: /ord/g }, { children: /^ord/ }, "text /^ord/"],
  [
    at("title"),
    { children: expect.stringContaining("All") },
    { children: expect.stringContaining("No") },
    "StringContaining",
  ],
  [at("on"), { children: "" }, { children: "x" }, 'but has ""'],
  [items, { count: 2 }, { count: 3 }, "Expected 3 elements, but found 2"],
  [items, { count: 2 }, {}, "2 elements match"],
  [
    { selector: "li" },
    { texts: ["Tea", /lk/] },
    { texts: ["Milk", "Tea"] },
    'Found:    ["Tea", "Milk"]',
  ],
  [items, { texts: ["Tea", "Milk"] }, { texts: ["Tea"] }, "The texts differ"],
  [
    items,
    { count: 2, className: "row" },
    { count: 2, className: "open" },
    "nth={1} <li>Milk</li> should have",
  ],
  [{ role: "alert" }, { absent: true }, { absent: false }, 'Nothing has the role "alert"'],
  [tea, { absent: false }, { absent: true }, "Expected no element, but found 1"],
  [{ text: "Jam" }, { hidden: true }, { absent: true }, "write `hidden`"],
  [{ text: "Unspoken" }, { hidden: true }, {}, "Only hidden elements match"],
  [{ role: "button", name: "Styled away" }, { hidden: true }, {}, "(hidden) <button>Styled away"],
  [at("link"), { hidden: false }, { hidden: true }, "should be hidden, but is shown"],
  [
    at("fenced"),
    { disabled: true },
    { disabled: false },
    "should not be disabled, but is disabled",
  ],
  [at("off"), { disabled: false }, { disabled: true }, "should be disabled"],
  [at("on"), { disabled: true, expanded: true }, { expanded: false }, "but is expanded"],
  [at("off"), { expanded: false, pressed: false }, { pressed: true }, "but is not pressed"],
  [at("on"), { busy: true, pressed: true }, { busy: false }, "but is busy"],
  [at("ticked"), { checked: true }, { checked: false }, "but is checked"],
  [at("partly"), { checked: "mixed" }, { checked: true }, 'but is checked="mixed"'],
  [at("tab"), { selected: true }, { selected: false }, "but is selected"],
  [at("strict"), { required: true }, { required: false }, "but is required"],
  [at("strict"), { readOnly: true }, { readOnly: false }, "but is readOnly"],
  [at("strict"), { invalid: true }, { invalid: false }, "but is invalid"],
  [at("plain"), { invalid: false }, { invalid: true, required: true }, "2 things differ"],
  [at("link"), { current: true }, { current: "step" }, 'but is current="page"'],
  [at("title"), { current: false }, { checked: false }, "has no `checked` state"],
  [at("title"), {}, { disabled: false }, "has no `disabled` state"],
  [at("plain"), { value: 12 }, { value: "1" }, 'value "1", but has "12"'],
  [at("slider"), { value: 3 }, { value: /4/ }, 'but has "3"'],
  [at("many"), { value: ["a", "c"] }, { value: "a" }, 'but has ["a", "c"]'],
  [at("ticked"), {}, { value: "on" }, "Check `checked` instead"],
  [
    at("strict"),
    { description: "Too short" },
    { description: "" },
    'description "", but has "Too short"',
  ],
  [at("off"), { "aria-expanded": false }, { "aria-expanded": true }, 'has aria-expanded="false"'],
  [
    tea,
    { "data-state": /^n/, "data-on": true },
    { "data-state": null },
    "should lack `data-state`",
  ],
  [tea, { "data-x": null }, { "data-x": expect.not.stringContaining("a") }, "but lacks it"],
  [
    at("link"),
    { attributes: { href: "/a", rel: null } },
    { attributes: { href: "/" } },
    'has href="/a"',
  ],
  [tea, { className: "open row" }, { className: "row ope" }, 'the class "ope"'],
  [
    tea,
    { className: { done: false } },
    { className: { open: false } },
    'should lack the class "open"',
  ],
  [at("link"), { style: { width: 10 } }, { style: { width: 11 } }, "has `width: 10px`"],
  [at("link"), { style: { color: "red" } }, { style: { color: "blue" } }, "style `color: blue`"],
  [
    at("link"),
    { style: "margin: 2px; opacity: 0" },
    { style: "margin: 2px 3px" },
    "style `margin: 2px 3px`",
  ],
  [at("link"), {}, { style: { colour: "red" } }, "no such declaration"],
] as const;

/** Props that could check nothing. */
const MISUSES = [
  [{ children: [undefined] }, "A child is undefined"],
  [{ children: [false] }, 'write {""}'],
  [{ children: ["a", /b/] }, "must be the only child"],
  [{ children: {} }, "`children` must be a string"],
  [{ disabled: undefined }, "`disabled` is undefined"],
  [{ "data-state": undefined }, "`data-state` is undefined"],
  [{ attributes: { href: undefined } }, "write null"],
  [{ attributes: {} }, "at least one entry"],
  [{ attributes: { className: null } }, "Did you mean `class`?"],
  [{ "aria-expandd": null }, "Did you mean `aria-expanded`?"],
  [{ className: "" }, "names of classes"],
  [{ className: { open: undefined } }, "names of classes, such as"],
  [{ style: { color: undefined } }, "each have a value"],
  [{ checked: "true" }, 'one of true, false, "mixed"'],
  [{ absent: "false" }, "true or false"],
  [{ count: -1 }, "a whole number"],
  [{ count: 0, disabled: true }, "would check nothing"],
  [{ absent: true, count: 1 }, "both `absent` and `count`"],
  [{ timeout: -1 }, "a number of milliseconds"],
] as const;

<Facts name="ExpectedElement">
  {ROWS.map(([locator, holds, fails, says], row) => (
    <>
      <Fact name={`row ${row} holds`}>
        <Setup>{page}</Setup>
        <ExpectedElement {...locator} {...holds} />
      </Fact>
      <Fact fails name={failure(says, says)}>
        <Setup>{page}</Setup>
        <ExpectedElement {...locator} {...fails} timeout={0} />
      </Fact>
    </>
  ))}
  {MISUSES.map(([props, says]) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <p>Tea</p>
      </Setup>
      <ExpectedElement text="Tea" {...props} />
    </Fact>
  ))}
  <Fact name="joins its children, and reads the live value">
    <Setup>
      <p>2 teas</p>
      <input />
    </Setup>
    <ExpectedElement selector="p">
      {2} tea{items && "s"}
      {null}
    </ExpectedElement>
    <Fill role="textbox" value="Milk" />
    <ExpectedElement role="textbox" value="Milk" />
  </Fact>
</Facts>;

function After({ ms, before, children }) {
  const [isLate, setLate] = useState(false);
  useEffect(() => void setTimeout(setLate, ms, true), [ms]);
  return isLate ? children : before;
}

const never = new Promise<null>(() => {});
const Pending = () => use(never);

function Loads() {
  const [failed, setFailed] = useState(false);
  const load = () => void fetch("/api").then(({ ok }) => setFailed(!ok));
  return failed ? <p role="alert">Failed</p> : <button onClick={load} />;
}

const slowly = () =>
  new Promise<Response>((resolve) => setTimeout(resolve, 40, Response.json(0, { status: 500 })));

<Facts name="in time, ExpectedElement">
  <Fact name="waits for an element to come, and for one to go">
    <Setup>
      <After ms={20} before="Loading">
        Done
      </After>
    </Setup>
    <ExpectedElement text="Loading" absent />
    <ExpectedElement text="Done" timeout={0} />
  </Fact>
  <Fact name="does not wait for a fake timer" fakeTimers>
    <Setup>
      <After ms={20} before="Loading">
        Done
      </After>
    </Setup>
    <ExpectedElement text="Done" absent />
  </Fact>
  <Fact fails name={failure("absent, but about to come", "Expected no element")}>
    <Setup>
      <After ms={150}>
        <p role="alert" />
      </After>
    </Setup>
    <ExpectedElement role="alert" absent timeout={0} />
  </Fact>
  <Fact fails name={failure("absent from a Setup that has not rendered", "rendered nothing yet")}>
    <Setup>
      <Pending />
    </Setup>
    <ExpectedElement role="alert" absent timeout={0} />
  </Fact>
  <Fact fails name={failure("a count that is about to grow", "but found 2")}>
    <Setup>
      <hr />
      <After ms={150}>
        <hr />
      </After>
    </Setup>
    <ExpectedElement selector="hr" count={1} timeout={0} />
  </Fact>
  <Fact fails name={failure("absent until the answer comes", "Failed")}>
    <Respond get="/api">{slowly}</Respond>
    <Setup>
      <Loads />
    </Setup>
    <Click role="button" />
    <ExpectedElement role="alert" absent timeout={0} />
  </Fact>
  <Fact fails name={failure("absent while the answer never comes", "A request is still open")}>
    <Respond get="/api">{() => new Promise(() => {})}</Respond>
    <Setup>
      <Loads />
    </Setup>
    <Click role="button" />
    <ExpectedElement role="alert" absent timeout={0} />
  </Fact>
</Facts>;
