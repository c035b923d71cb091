import { useActionState, useEffect, useRef, useState } from "react";
import { expect } from "vitest";
import {
  Choose,
  Click,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  state,
} from "vitest-facts";

const seen = state([]);
const note = (event) => {
  if (event.type === "submit") event.preventDefault();
  seen.set([...seen.value, event.type]);
};

function Sizes({ options }: { options: string }) {
  const select = useRef<HTMLSelectElement>(null);
  const [read, setRead] = useState("");
  useEffect(() => setRead(select.current!.value), []);
  return (
    <>
      <select ref={select} dangerouslySetInnerHTML={{ __html: options }} />
      <output>{read}</output>
    </>
  );
}

function Signup() {
  const [sent, send] = useActionState(
    async (_: string, data: FormData) => `Hi ${data.get("name")}`,
    "",
  );
  return (
    <form action={send}>
      <input name="name" aria-label="Name" />
      <button>Send</button>
      <output>{sent}</output>
    </form>
  );
}

function Confirm({ onCancel }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [answer, setAnswer] = useState("none");
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <>
      <dialog
        ref={dialog}
        onCancel={onCancel}
        onClose={(event) => setAnswer(event.currentTarget.returnValue)}
      >
        <form method="dialog">
          <button value="yes">Yes</button>
        </form>
      </dialog>
      <output>{answer}</output>
    </>
  );
}

<Facts name="forms hold what they would in a browser">
  <Fact name="a component reads the option that is marked as selected">
    <Setup>
      <Sizes options="<option>S</option><option>M</option><option selected>L</option><option>XL</option>" />
    </Setup>
    <ExpectedOutput role="status">
      <output>L</output>
    </ExpectedOutput>
  </Fact>
  <Fact name="the reset after an action clears the fields and keeps the output">
    <Setup>
      <Signup />
    </Setup>
    <Fill label="Name" value="Ada" />
    <Press keys="Enter" />
    <ExpectedOutput role="status">
      <output>Hi Ada</output>
    </ExpectedOutput>
    <ExpectedOutput label="Name">
      <input name="name" aria-label="Name" />
    </ExpectedOutput>
  </Fact>
  <Fact name="a dialog's form closes it with the button's value">
    <Setup>
      <Confirm />
    </Setup>
    <Click role="button" />
    <ExpectedOutput role="status">
      <output>yes</output>
    </ExpectedOutput>
  </Fact>
  <Fact name="a click inside a button sends or resets its form, once, unless it is prevented">
    <Setup>
      <form onSubmit={note} onReset={note}>
        <button>
          <b>Send</b>
        </button>
        <button type="reset">
          <b>Clear</b>
        </button>
        <button type="button">
          <b>Other</b>
        </button>
        <button onClick={(event) => event.preventDefault()}>
          <b>Stop</b>
        </button>
      </form>
    </Setup>
    <Click text="Send" />
    <Click text="Clear" />
    <Click text="Other" />
    <Click text="Stop" />
    <Run>{() => expect(seen.value).toEqual(["submit", "reset"])}</Run>
  </Fact>
  <Fact name="a form's data has each chosen option, and nothing that is disabled">
    <Setup>
      <form>
        <select name="size" multiple defaultValue={["S", "L"]}>
          <option>S</option>
          <option>M</option>
          <option>L</option>
        </select>
        <select name="plain">
          <option>A</option>
          <option>B</option>
        </select>
        <input name="on" type="checkbox" defaultChecked />
        <input name="off" type="checkbox" />
        <textarea name="locked" disabled />
        <fieldset name="set" disabled>
          <legend>
            <input name="legend" />
          </legend>
          <input name="inside" />
        </fieldset>
        <button name="go" value="1" />
        <button name="stay" value="2" />
      </form>
    </Setup>
    <Run>
      {({ container }) => {
        const data = new FormData(container.firstChild, container.querySelector("button"));
        expect([...data].join(" ")).toBe("size,S size,L plain,A on,on legend, go,1");
      }}
    </Run>
  </Fact>
  <Fact name="Enter sends a valid form, through its button outside or without one">
    <Setup>
      <form onSubmit={note}>
        <input aria-label="Alone" required />
        <fieldset disabled>
          <select required />
        </fieldset>
      </form>
      <form onSubmit={note} id="outer">
        <input aria-label="First" />
        <input />
      </form>
      <button form="outer" onClick={note} />
      <form onSubmit={note}>
        <input aria-label="Of two" />
        <input />
      </form>
    </Setup>
    <Press label="Alone" keys="Enter" />
    <Press label="Of two" keys="Enter" />
    <Run>{() => expect(seen.value).toEqual([])}</Run>
    <Press label="Alone" keys="a Enter" />
    <Press label="First" keys="Enter" />
    <Run>{() => expect(seen.value).toEqual(["submit", "click", "submit"])}</Run>
  </Fact>
  <Fact name="selectedOptions follows each choice">
    <Setup>
      <select
        multiple
        onChange={({ target }) =>
          seen.set(Array.from(target.selectedOptions, ({ value }) => value))
        }
      >
        <option>S</option>
        <option>M</option>
      </select>
    </Setup>
    <Choose role="listbox" option={["S", "M"]} />
    <Run>{() => expect(seen.history.slice(1)).toEqual([["S"], ["S", "M"]])}</Run>
  </Fact>
  <Fact name="a reset brings back a select's defaultValue">
    <Setup>
      <form>
        <select defaultValue="L">
          <option>S</option>
          <option>M</option>
          <option>L</option>
        </select>
        <button type="reset" />
      </form>
    </Setup>
    <Choose role="combobox" option="M" />
    <Click role="button" />
    <Run>{({ screen }) => expect(screen.getByRole("combobox").value).toBe("L")}</Run>
  </Fact>
  <Fact name="Escape closes a modal dialog">
    <Setup>
      <Confirm />
    </Setup>
    <Press keys="Escape" />
    <ExpectedOutput role="dialog" />
  </Fact>
  <Fact name="Escape leaves a dialog that refuses, or that is not modal">
    <Setup>
      <Confirm onCancel={(event) => event.preventDefault()} />
      <dialog open />
    </Setup>
    <Press keys="Escape Escape" />
    <ExpectedOutput role="dialog">
      <dialog open diff:ignoreChildren />
      <dialog open />
    </ExpectedOutput>
  </Fact>
  {[
    [{ type: "number", step: "0.01", min: "0" }, "0.07", true],
    [{ type: "number", step: "0.01", min: "0" }, "0.075", false],
    [{ type: "number", step: "2", min: "1" }, "3", true],
    [{ type: "number", step: "2", min: "1" }, "4", false],
    [{ type: "number", step: "any" }, "1.5", true],
    [{ type: "number" }, "1.5", false],
    [{ type: "number" }, "", true],
    [{ type: "number", max: "9" }, "10", false],
    [{ type: "date", min: "2030-01-01", max: "2030-12-31" }, "2030-01-01", true],
    [{ type: "date", min: "2030-01-01" }, "2029-12-31", false],
    [{ type: "date", max: "2030-12-31" }, "2031-01-01", false],
    [{ pattern: "a|ab" }, "ab", true],
    [{ pattern: "a|ab" }, "abc", false],
  ].map(([props, value, isValid]) => (
    <Fact name={`"${value}" is ${isValid ? "valid" : "invalid"} in ${JSON.stringify(props)}`}>
      <Setup>
        <input {...props} />
      </Setup>
      <Fill selector="input" value={value} />
      <Run>{({ container }) => expect(container.firstChild.checkValidity()).toBe(isValid)}</Run>
    </Fact>
  ))}
</Facts>;
