// What the corrections mean for a React component.
import { useState } from "react";
import { expect, onTestFinished, vi } from "vitest";
import {
  Click,
  Dispatch,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  Upload,
} from "vitest-facts";
import { patch } from "../../runtime/patch.ts";

function Fields() {
  const [[from, to], set] = useState(["", ""]);
  return (
    <>
      <input aria-label="From" value={from} onChange={({ target }) => set([target.value, to])} />
      <input aria-label="To" value={to} onChange={({ target }) => set([from, target.value])} />
      <p>
        {from}|{to}
      </p>
    </>
  );
}

function Sent({ children }) {
  const [sent, setSent] = useState("nothing");
  const action = (data) => setSent([...data.values()].map((value) => value.name ?? value).join());
  return (
    <>
      <form action={action}>{children}</form>
      <p>{sent}</p>
    </>
  );
}

const heard = vi.fn();

<Facts name="in React">
  {[false, true].map((fakeTimers) => (
    <Fact
      name={`text is cut and pasted, with fakeTimers={${fakeTimers}}`}
      fakeTimers={fakeTimers}
      timeout={10_000}
    >
      <Setup>
        <Fields />
      </Setup>
      <Fill label="From" value="green tea" />
      <Press keys="Ctrl+Shift+ArrowLeft Meta+x Tab Meta+v Meta+v" />
      <ExpectedOutput selector="p">
        <p>green |teatea</p>
      </ExpectedOutput>
    </Fact>
  ))}
  <Fact name="the clipboard keys work with a mock that has only some methods">
    <Run>
      {() => onTestFinished(patch(navigator, "clipboard", { readText: async () => "milk" }))}
    </Run>
    <Setup>
      <Fields />
    </Setup>
    <Fill label="From" value="tea" />
    <Press keys="Ctrl+a Ctrl+c Tab Ctrl+v" />
    <ExpectedOutput selector="p">
      <p>tea|milk</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="Enter runs the action of a form without a button, after which typing starts afresh">
    <Setup>
      <Sent>
        <input aria-label="Note" name="note" />
      </Sent>
    </Setup>
    <Fill label="Note" value="ab" />
    <Press keys="Enter" />
    <ExpectedOutput selector="p">
      <p>ab</p>
    </ExpectedOutput>
    <Press keys="c Enter" />
    <ExpectedOutput selector="p">
      <p>c</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="a form with a required file is sent once it has one">
    <Setup>
      <Sent>
        <input aria-label="Photo" name="photo" type="file" required />
        <button name="by" value="Ada" />
      </Sent>
    </Setup>
    <Click selector="button" />
    <ExpectedOutput selector="p">
      <p>nothing</p>
    </ExpectedOutput>
    <Upload label="Photo" files={new File([""], "me.png")} />
    <Click selector="button" />
    <ExpectedOutput selector="p">
      <p>me.png,Ada</p>
    </ExpectedOutput>
  </Fact>
  {["animationend", "transitionend", "compositionend"].map((event) => (
    <Fact name={`${event} reaches its handler`}>
      <Setup>
        <input onAnimationEnd={heard} onTransitionEnd={heard} onCompositionEnd={heard} />
      </Setup>
      <Run>{() => void heard.mockClear()}</Run>
      <Dispatch selector="input" event={event} init={{ data: "茶" }} />
      <Run>{() => expect(heard.mock.calls.map(([{ type }]) => type)).toEqual([event])}</Run>
    </Fact>
  ))}
  <Fact name="a popover is perceived only while it is open">
    <Setup>
      <button popoverTarget="menu">Menu</button>
      <p id="menu" popover="auto">
        Item
      </p>
      <b>Page</b>
    </Setup>
    <Click selector="button" />
    <ExpectedOutput outline>
      <button>Menu</button>Item Page
    </ExpectedOutput>
    <Click selector="button" />
    <ExpectedOutput outline>
      <button>Menu</button>Page
    </ExpectedOutput>
  </Fact>
</Facts>;
