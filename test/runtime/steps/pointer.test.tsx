import { useEffect, useState } from "react";
import { beforeEach, expect } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Hover, Press, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const log: string[] = [];
beforeEach(() => void (log.length = 0));
const note = ({ type }: { type: string }) => void log.push(type);
const Target = () => (
  <button
    onMouseEnter={note}
    onMouseLeave={note}
    onPointerDown={note}
    onMouseDown={note}
    onFocus={note}
    onMouseUp={note}
    onClick={note}
    onDoubleClick={note}
  >
    Target
  </button>
);

/** Each event relies on the render and the effect that the one before it caused. */
function Armed() {
  const [hovered, setHovered] = useState(false);
  const [armed, setArmed] = useState(false);
  useEffect(() => setArmed(hovered), [hovered]);
  return (
    <button onMouseEnter={() => setHovered(true)} onClick={() => log.push(`armed: ${armed}`)}>
      Go
    </button>
  );
}
function EnabledLate() {
  const [ready, setReady] = useState(false);
  useEffect(() => void setTimeout(() => setReady(true), 20), []);
  return (
    <button disabled={!ready} onClick={note}>
      Go
    </button>
  );
}

<Facts name="the pointer">
  <Fact name="clicks with the whole sequence of events">
    <Setup>
      <Target />
    </Setup>
    <Click text="Target" />
    <Run>
      {() =>
        expect(log).toEqual(["mouseenter", "pointerdown", "mousedown", "focus", "mouseup", "click"])
      }
    </Run>
  </Fact>
  <Fact name="double-clicks">
    <Setup>
      <Target />
    </Setup>
    <Click double text="Target" />
    <Run>
      {() =>
        expect(log.filter((type) => type.endsWith("click"))).toEqual(["click", "click", "dblclick"])
      }
    </Run>
  </Fact>
  <Fact name="leaves one element for the next">
    <Setup>
      <Target />
    </Setup>
    <Hover text="Target" />
    <Hover selector="body" />
    <Run>{() => expect(log).toEqual(["mouseenter", "mouseleave"])}</Run>
  </Fact>
  <Fact name="renders between the events of a click">
    <Setup>
      <Armed />
    </Setup>
    <Click text="Go" />
    <Run>{() => expect(log).toEqual(["armed: true"])}</Run>
  </Fact>
  <Fact name="waits for an element to be enabled">
    <Setup>
      <EnabledLate />
    </Setup>
    <Click text="Go" />
    <Run>{() => expect(log).toEqual(["click"])}</Run>
  </Fact>
  <Fact name="toggles a checkbox once through its label">
    <Setup>
      <label>
        <input type="checkbox" onChange={note} />
        <span>Agree</span>
      </label>
    </Setup>
    <Click text="Agree" />
    <ExpectedOutput role="checkbox">
      <input type="checkbox" checked />
    </ExpectedOutput>
    <Run>{() => expect(log).toEqual(["change"])}</Run>
  </Fact>
  <Fact name="reaches a hidden checkbox whose label is shown">
    <Setup>
      <label>
        <input type="checkbox" hidden onChange={note} /> Agree
      </label>
    </Setup>
    <Click label="Agree" />
    <Run>{() => expect(log).toEqual(["change"])}</Run>
  </Fact>
  <Fact name="gives no visible focus, except to a text field">
    <Setup>
      <form
        onFocus={({ target }) => log.push(`${target.name} ${target.matches(":focus-visible")}`)}
      >
        <input name="tick" type="checkbox" />
        <button name="go" type="button" />
        <input name="text" />
      </form>
    </Setup>
    <Click role="checkbox" />
    <Press keys="Tab" />
    <Click role="textbox" />
    <Click role="button" />
    <Run>{() => expect(log).toEqual(["tick false", "go true", "text true", "go false"])}</Run>
  </Fact>
  <Fact name="reaches what a disabled fieldset does not disable">
    <Setup>
      <fieldset disabled>
        <legend>
          <button onClick={note}>Unlock</button>
        </legend>
      </fieldset>
      <button aria-disabled onClick={note}>
        Soft
      </button>
    </Setup>
    <Click text="Unlock" />
    <Click text="Soft" />
    <Run>{() => expect(log).toEqual(["click", "click"])}</Run>
  </Fact>
  {[
    {
      what: "text in a disabled button",
      markup: (
        <button disabled>
          <b>Pay</b>
        </button>
      ),
      says: "is disabled through <button>",
    },
    {
      what: "a button in a disabled fieldset",
      markup: (
        <fieldset disabled>
          <button>Pay</button>
        </fieldset>
      ),
      says: "is disabled through <fieldset>",
    },
    {
      what: "the label of a disabled field",
      markup: (
        <label>
          Pay
          <input disabled />
        </label>
      ),
      says: "is disabled through <input>",
    },
    {
      what: "an element without pointer events",
      markup: (
        <p style={{ pointerEvents: "none" }}>
          <button>Pay</button>
        </p>
      ),
      says: "pointer-events: none",
    },
    ...Object.entries({
      "a hidden panel": (
        <p hidden>
          <button>Pay</button>
        </p>
      ),
      "closed details": (
        <details>
          <summary>More</summary>
          <button>Pay</button>
        </details>
      ),
      "a closed dialog": (
        <dialog>
          <button>Pay</button>
        </dialog>
      ),
    }).map(([where, markup]) => ({ what: `a button in ${where}`, markup, says: "it is hidden" })),
  ].map(({ what, markup, says }) => (
    <Fact fails name={failure(`clicking ${what}`, says)}>
      <Setup>{markup}</Setup>
      <Click text="Pay" />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;
