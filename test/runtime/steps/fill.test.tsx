import { useEffect, useRef, useState } from "react";
import { afterEach, expect, vi } from "vitest";
import { ExpectedOutput, Fact, Facts, Fill, Run, Setup, state } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const text = state("old");
const amount = state(7);

/** Shows its parent's value one effect late. */
function Mirrored({ value, onChange }: { value: string; onChange(next: string): void }) {
  const [shown, setShown] = useState(value);
  useEffect(() => setShown(value), [value]);
  return <input value={shown} onChange={(event) => onChange(event.target.value)} />;
}
function Code() {
  const [digits, setDigits] = useState("");
  const next = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (digits) next.current?.focus();
  }, [digits]);
  return (
    <>
      <input aria-label="First" onChange={(event) => setDigits(event.target.value)} />
      <input aria-label="Second" ref={next} />
    </>
  );
}

/** As ProseMirror does. */
function Editor() {
  const mount = (editor: HTMLElement) => {
    editor.textContent = "old";
    const selection = getSelection();
    const adjust = () => {
      const { firstChild } = editor;
      if (selection.anchorNode !== editor || selection.isCollapsed || !firstChild) return;
      selection.setBaseAndExtent(firstChild, 0, firstChild, firstChild.nodeValue.length);
    };
    document.addEventListener("selectionchange", adjust);
    return () => document.removeEventListener("selectionchange", adjust);
  };
  return <div role="textbox" contentEditable ref={mount} />;
}

<Facts name="Fill">
  <Fact name="clears, then types key by key">
    <Setup>
      <input {...text.bind()} onPaste={(event) => event.preventDefault()} />
    </Setup>
    <Fill role="textbox" value="a😀b" />
    <Run>{() => expect(text.history).toEqual(["old", "", "a", "a😀", "a😀b"])}</Run>
  </Fact>
  {["{Enter} [KeyA] {{ ]}", "\\ / > \t é 漢", ""].map((value) => (
    <Fact name={`types ${JSON.stringify(value)} as it is`}>
      <Setup>
        <input {...text.bind()} />
      </Setup>
      <Fill role="textbox" value={value} />
      <Run>{() => expect(text.value).toBe(value)}</Run>
    </Fact>
  ))}
  <Fact name="types lines into a textarea">
    <Setup>
      <textarea {...text.bind()} />
    </Setup>
    <Fill role="textbox" value={"one\r\ntwo"} />
    <Run>{() => expect(text.value).toBe("one\ntwo")}</Run>
  </Fact>
  <Fact name="types into editable content">
    <Setup>
      <div contentEditable suppressContentEditableWarning>
        old
      </div>
    </Setup>
    <Fill selector="div" value="new" />
    <ExpectedOutput>
      <div contentEditable="true">new</div>
    </ExpectedOutput>
  </Fact>
  <Fact name="types into an editor that moves the selection into its text">
    <Setup>
      <Editor />
    </Setup>
    <Fill role="textbox" value="new" />
    <Run>{({ container }) => expect(container.textContent).toBe("new")}</Run>
  </Fact>
  <Fact name="flushes effects between keys, as the user of a Run does">
    <Setup>
      <Mirrored {...text.bind()} />
    </Setup>
    <Fill role="textbox" value="abc" />
    <Run>{({ user }) => user.keyboard("def")}</Run>
    <Run>{() => expect(text.value).toBe("abcdef")}</Run>
  </Fact>
  <Fact name="follows a focus that an effect moves, without a warning">
    <Setup>
      <Code />
    </Setup>
    <Run>{() => void vi.spyOn(console, "error")}</Run>
    <Fill label="First" value={12} />
    <ExpectedOutput>
      <input aria-label="First" value="1" />
      <input aria-label="Second" value="2" />
    </ExpectedOutput>
    <Run>{() => expect(console.error).not.toHaveBeenCalled()}</Run>
  </Fact>
  <Fact name="types a negative fraction into a number field">
    <Setup>
      <input type="number" {...amount.bind()} />
    </Setup>
    <Fill role="spinbutton" value={-1.05} />
    <Run>{() => expect(amount.value).toBe(-1.05)}</Run>
  </Fact>
  <Fact name="types over a field that refuses to be empty">
    <Setup>
      <input
        value={amount.value}
        onChange={(event) => amount.set(Number(event.target.value) || 1)}
      />
    </Setup>
    <Fill role="textbox" value="25" />
    <Run>{() => expect(amount.history).toEqual([7, 1, 2, 25])}</Run>
  </Fact>
  {Object.entries({
    date: "2030-01-31",
    time: "09:05",
    month: "2030-02",
    week: "2030-W07",
    "datetime-local": "2030-01-31T09:05",
    color: "#ff8800",
    range: "30",
  }).map(([type, value]) => (
    <Fact name={`sets a ${type} at once`}>
      <Setup>
        <input type={type} onChange={text.bind().onChange} />
      </Setup>
      <Fill selector="input" value={value} />
      <Run>{() => expect(text.history).toEqual(["old", value])}</Run>
    </Fact>
  ))}
  {[
    { markup: <input readOnly />, value: "a", says: "is read-only" },
    { markup: <input disabled />, value: "a", says: "is disabled" },
    { markup: <input type="checkbox" />, value: "a", says: "Use <Click>" },
    { markup: <input />, value: "a\n", says: "holds one line" },
    { markup: <input />, value: null as never, says: "must be text or a number" },
    { markup: <input type="date" />, value: "31.1.2030", says: 'like "2030-12-31"' },
    { markup: <input type="range" max={10} />, value: 11, says: "it gives 10" },
    {
      markup: <input onFocus={(event) => event.target.blur()} />,
      value: "a",
      says: "does not keep the focus",
    },
  ].map(({ markup, value, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>{markup}</Setup>
      <Fill selector="input" value={value} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;

afterEach(() => void vi.restoreAllMocks());
