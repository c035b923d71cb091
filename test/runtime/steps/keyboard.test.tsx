import type { KeyboardEvent } from "react";
import { beforeEach, expect } from "vitest";
import { ExpectedFocus, ExpectedOutput, Fact, Facts, Focus, Press, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const log: string[] = [];
beforeEach(() => void (log.length = 0));
const noteKey = ({ key, code, keyCode }: KeyboardEvent) =>
  void log.push(`${key} ${code} ${keyCode}`);

/** Moves the focus on the next frame, as menus do. */
function Roving() {
  const onKeyDown = ({ target }: KeyboardEvent) =>
    requestAnimationFrame(() => ((target as Element).nextElementSibling as HTMLElement).focus());
  return (
    <div role="toolbar" onKeyDown={onKeyDown}>
      <button>1</button>
      <button>2</button>
      <button>3</button>
    </div>
  );
}

<Facts name="Press">
  {[
    {
      keys: "Enter Space Esc F2",
      downs: ["Enter Enter 13", "  Space 32", "Escape Escape 27", "F2 F2 113"],
    },
    { keys: "Ctrl+K", downs: ["Control ControlLeft 17", "k KeyK 75"] },
    {
      keys: "Shift+a Shift+/",
      downs: ["Shift ShiftLeft 16", "A KeyA 65", "Shift ShiftLeft 16", "? Slash 191"],
    },
    {
      keys: "+ Cmd++ { [",
      downs: [
        "+ Equal 187",
        "Meta MetaLeft 91",
        "+ Equal 187",
        "{ BracketLeft 219",
        "[ BracketLeft 219",
      ],
    },
  ].map(({ keys, downs }) => (
    <Fact name={`sends ${keys}`}>
      <Setup>
        <div tabIndex={0} onKeyDown={noteKey}>
          Keys
        </div>
      </Setup>
      <Press text="Keys" keys={keys} />
      <Run>{() => expect(log).toEqual(downs)}</Run>
    </Fact>
  ))}
  <Fact name="tabs past what is hidden or disabled, and back">
    <Setup>
      <button>1</button>
      <button disabled>no</button>
      <p hidden>
        <button>no</button>
      </p>
      <details>
        <summary>2</summary>
        <button>no</button>
      </details>
      <dialog>
        <button>no</button>
      </dialog>
      <a href="#x">3</a>
    </Setup>
    <Press keys="Tab Tab" />
    <ExpectedFocus text="2" />
    <Press keys="Tab" />
    <ExpectedFocus text="3" />
    <Press keys="Shift+Tab Shift+Tab" />
    <ExpectedFocus text="1" />
  </Fact>
  <Fact name="submits a form with Enter">
    <Setup>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          log.push("submit");
        }}
      >
        <input />
        <button>Send</button>
      </form>
    </Setup>
    <Press role="textbox" keys="Enter" />
    <Run>{() => expect(log).toEqual(["submit"])}</Run>
  </Fact>
  <Fact name="types nothing for a shortcut">
    <Setup>
      <input />
    </Setup>
    <Press role="textbox" keys="a Meta+k Control+k b" />
    <ExpectedOutput>
      <input value="ab" />
    </ExpectedOutput>
  </Fact>
  <Fact name="settles between keys, and reaches a container of the focus">
    <Setup>
      <Roving />
    </Setup>
    <Focus text="1" />
    <Press role="toolbar" keys="ArrowRight ArrowRight" />
    <ExpectedFocus text="3" />
  </Fact>
  {[
    { keys: "ArowDown", says: 'Did you mean "ArrowDown"?' },
    { keys: "{Enter}", says: 'Did you mean "Enter"?' },
    { keys: "greetings", says: "use <Fill>" },
    { keys: "a+b", says: "can be held" },
    { keys: " ", says: '"Space"' },
  ].map(({ keys, says }) => (
    <Fact fails name={failure(`keys="${keys}"`, says)}>
      <Setup>
        <input />
      </Setup>
      <Press keys={keys} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;

<Facts name="the focus">
  <Fact name="goes to the button around a text">
    <Setup>
      <button>
        <b>Go</b>
      </button>
    </Setup>
    <Focus text="Go" />
    <ExpectedFocus role="button" />
  </Fact>
  <Fact fails name={failure("focusing plain text", "cannot take the focus", "tabindex")}>
    <Setup>
      <p>Text</p>
    </Setup>
    <Focus text="Text" />
    <ExpectedFocus text="Text" />
  </Fact>
  <Fact
    fails
    name={failure("a script's focus that a browser refuses", /does not have|cannot take/)}
  >
    <Setup>
      <h1 ref={(heading) => heading?.focus()}>Title</h1>
    </Setup>
    <ExpectedFocus role="heading" />
  </Fact>
  <Fact fails name={failure("focusing a hidden button", "it is hidden")}>
    <Setup>
      <p hidden>
        <button>Go</button>
      </p>
    </Setup>
    <Press text="Go" keys="Enter" />
    <ExpectedFocus text="Go" />
  </Fact>
  <Fact
    fails
    name={failure(
      "the focus is elsewhere",
      "<button>2</button> does not have the focus. <button>1</button> has it",
    )}
  >
    <Setup>
      <Roving />
    </Setup>
    <Focus text="1" />
    <ExpectedFocus text="2" />
  </Fact>
  <Fact fails name={failure("the focus is only inside", "does not have the focus")}>
    <Setup>
      <Roving />
    </Setup>
    <Focus text="1" />
    <ExpectedFocus role="toolbar" />
  </Fact>
</Facts>;
