import { vi } from "vitest";
import {
  Blur,
  Click,
  Dispatch,
  Drag,
  ExpectedCall,
  ExpectedElement,
  ExpectedRequest,
  Fact,
  Facts,
  Fill,
  Hover,
  Respond,
  Run,
  Setup,
  spy,
  state,
  Unhover,
} from "vitest-facts";
import { Chart, Counter, Dashboard, Form, Greeting } from "./components";

const latest = state("nothing");
const seen = vi.fn();
const chart = spy(Chart);
const note = (event: { type: string }) => latest.set(event.type);

/** The frameworks spell the props of these events differently, so a ref listens for them. */
const listen = (type: string, listener: (event: Event) => void) => (element: unknown) =>
  (element as Element | null)?.addEventListener(type, listener);
const accept = (event: Event) => event.preventDefault();

for (const fakeTimers of [false, true]) {
  let user = "";

  <Facts name={fakeTimers ? "under fake timers" : "in real time"} fakeTimers={fakeTimers}>
    <Fact name="one element is checked">
      <Setup>
        <Form />
        <Counter />
      </Setup>
      <Fill label="Name" value="Ada" />
      <Click label="Gift" />
      <Click role="button" within={{ selector: "form" }} />
      <ExpectedElement role="textbox" value="Ada" disabled={false} aria-invalid={null} />
      <ExpectedElement role="checkbox" checked attributes={{ type: "checkbox" }} />
      <ExpectedElement role="status" texts={[/^Ada/, 0]} />
      <ExpectedElement role="status" nth={0}>
        Ada, s, {String(true)}
      </ExpectedElement>
      <ExpectedElement role="alert" absent />
    </Fact>
    <Fact fails name="another text fails">
      <Setup>
        <Counter />
      </Setup>
      <ExpectedElement role="status" timeout={0}>
        1
      </ExpectedElement>
    </Fact>
    <Fact name="a Run prepares the Setup">
      <Run>{async () => void (user = await Promise.resolve("Ada"))}</Run>
      <Setup>
        <Greeting name={user} />
      </Setup>
      <ExpectedElement text="Hello, Ada" />
    </Fact>
    <Fact name="the calls of a mock and of a spy are checked" stubs={[chart]}>
      <Setup>
        <Dashboard title="Sales" />
        <button onClick={(event) => seen(event.shiftKey)} />
      </Setup>
      <Click role="button" keys="Shift" />
      <ExpectedCall fn={seen} calls={[[true]]} />
      <ExpectedCall fn={chart} args={[{ title: "Sales" }]} />
    </Fact>
    <Fact name="a request is checked">
      <Respond post="/api/names" status={204} />
      <Setup>
        <button onClick={() => void fetch("/api/names", { method: "POST", body: '["Ada"]' })} />
      </Setup>
      <Click role="button" />
      <ExpectedRequest post="/api/names" json={["Ada"]} times={1} />
    </Fact>
    <Fact name="each action renders what it causes">
      <Setup>
        <input onBlur={note} onWheel={note} ref={listen("mouseleave", note)} />
        <b draggable={true} ref={listen("contextmenu", note)}>
          Card
        </b>
        <i onDrop={note} ref={listen("dragover", accept)}>
          Bin
        </i>
        <output>{latest.value}</output>
      </Setup>
      <Hover role="textbox" />
      <Unhover />
      <ExpectedElement role="status" timeout={0}>
        mouseleave
      </ExpectedElement>
      <Click role="textbox" />
      <Blur />
      {/* preact/compat gives `onBlur` the event that bubbles. */}
      <ExpectedElement role="status" timeout={0}>
        {/^(?:blur|focusout)$/}
      </ExpectedElement>
      <Dispatch role="textbox" event="wheel" />
      <ExpectedElement role="status" timeout={0}>
        wheel
      </ExpectedElement>
      <Click text="Card" button="right" />
      <ExpectedElement role="status" timeout={0}>
        contextmenu
      </ExpectedElement>
      <Drag text="Card" to={{ text: "Bin" }} />
      <ExpectedElement role="status" timeout={0}>
        drop
      </ExpectedElement>
    </Fact>
  </Facts>;
}
