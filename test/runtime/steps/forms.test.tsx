import { useActionState, useEffect, useRef, useState } from "react";
import { Click, ExpectedOutput, Fact, Facts, Fill, Press, Setup } from "vitest-facts";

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

function Confirm() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [answer, setAnswer] = useState("none");
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <>
      <dialog ref={dialog} onClose={(event) => setAnswer(event.currentTarget.returnValue)}>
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
</Facts>;
