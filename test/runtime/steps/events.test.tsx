import { useEffect, useState } from "react";
import { expect, vi } from "vitest";
import {
  Blur,
  Click,
  Dispatch,
  Drag,
  ExpectedCall,
  ExpectedError,
  Fact,
  Facts,
  Fill,
  Hover,
  Run,
  Setup,
  Unhover,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

const seen = vi.fn();
const note = (event) => seen(event.type);

function Listens({ to, type }) {
  useEffect(() => {
    const listener = (event) => seen(event.type, event.detail ?? event.key ?? null);
    to().addEventListener(type, listener);
    return () => to().removeEventListener(type, listener);
  }, [to, type]);
  return <p>Map</p>;
}

<Facts name="the pointer and the focus">
  <Fact name="leave an element" fakeTimers>
    <Setup>
      <input onMouseLeave={note} onBlur={note} />
    </Setup>
    <Hover role="textbox" />
    <Unhover />
    <ExpectedCall fn={seen} calls={[["mouseleave"]]} />
    <Fill role="textbox" value="a" />
    <Blur />
    <ExpectedCall fn={seen} times={2} args={["blur"]} />
    <Run>{() => expect(document.activeElement).toBe(document.body)}</Run>
  </Fact>
  <Fact name="click with other buttons">
    <Setup>
      <p onClick={note} onContextMenu={note} onAuxClick={({ button }) => seen(button)}>
        Row
      </p>
    </Setup>
    <Click text="Row" button="right" />
    <Click text="Row" button="middle" />
    <ExpectedCall fn={seen} calls={[["contextmenu"], [2], [1]]} />
  </Fact>
  <Fact name="hold keys for one click only">
    <Setup>
      <p onClick={({ ctrlKey, shiftKey }) => seen(ctrlKey, shiftKey)}>Row</p>
    </Setup>
    <Click text="Row" keys="Ctrl+Shift" />
    <Click text="Row" />
    <ExpectedCall
      fn={seen}
      calls={[
        [true, true],
        [false, false],
      ]}
    />
  </Fact>
  <Fact fails name={failure("Blur without a focus", "Nothing has the focus")}>
    <Setup>
      <input />
    </Setup>
    <Blur timeout={0} />
    <Run>{() => {}}</Run>
  </Fact>
  {[
    { props: { button: "secondary" }, says: '"left", "middle" or "right"' },
    { props: { keys: "Shft" }, says: 'Did you mean "Shift"?' },
    { props: { keys: "" }, says: "the keys to hold" },
  ].map(({ props, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <button />
      </Setup>
      <Click role="button" {...props} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;

const file = new File([""], "a.txt");

<Facts name="Dispatch">
  {[
    { event: "wheel", handler: "onWheel", init: { deltaY: 3, ctrlKey: true } },
    { event: "transitionend", handler: "onTransitionEnd", init: { propertyName: "top" } },
    { event: "drop", handler: "onDrop", init: { dataTransfer: { files: [file] }, clientX: 4 } },
    { event: "paste", handler: "onPaste", init: { clipboardData: { types: ["text/plain"] } } },
    { event: "touchstart", handler: "onTouchStart", init: { touches: [{ clientX: 1 }] } },
    { event: "mouseenter", handler: "onMouseEnter", init: {} },
    { event: "focus", handler: "onFocus", init: {} },
  ].map(({ event, handler, init }) => (
    <Fact name={`sends ${event} with its fields`}>
      <Setup>
        <p {...{ [handler]: (sent) => seen({ ...sent }) }}>Map</p>
      </Setup>
      <Dispatch text="Map" event={event} init={init} />
      <ExpectedCall fn={seen} calls={[[expect.objectContaining({ ...init, type: event })]]} />
    </Fact>
  ))}
  <Fact name="sets what is under target first, and bubbles only what does">
    <Setup>
      <div onScroll={note} onWheel={({ nativeEvent }) => seen(nativeEvent instanceof WheelEvent)}>
        <p onScroll={({ target }) => seen(target.scrollTop)}>List</p>
      </div>
    </Setup>
    <Dispatch text="List" event="scroll" init={{ target: { scrollTop: 80 } }} />
    <Dispatch text="List" event="wheel" />
    <ExpectedCall fn={seen} calls={[[80], [true]]} />
  </Fact>
  {[
    { to: () => window, event: "storage", init: { key: "theme" }, gets: "theme" },
    { to: () => window, event: "offline", init: {}, gets: null },
    { to: () => document, event: "visibilitychange", init: {}, gets: null },
    { to: () => window, event: "cart:add", init: { detail: 2 }, gets: 2 },
  ].map(({ to, event, init, gets }) => (
    <Fact name={`sends ${event} without a locator`}>
      <Setup>
        <Listens to={to} type={event} />
      </Setup>
      <Dispatch event={event} init={init} />
      <ExpectedCall fn={seen} calls={[[event, gets]]} />
    </Fact>
  ))}
  <Fact name="hands on the error of a handler">
    <Setup>
      <img
        alt="Me"
        onError={() => {
          throw new Error("No fallback");
        }}
      />
    </Setup>
    <Dispatch role="img" event="error" />
    <ExpectedError message="No fallback" />
  </Fact>
  {[
    { props: { text: "Map", event: "whel" }, says: 'Did you mean "wheel"?' },
    { props: { text: "Map", event: "onMouseEnter" }, says: 'Did you mean "mouseenter"?' },
    { props: { event: "wheel" }, says: "needs a locator" },
    { props: { event: "" }, says: "the type of an event" },
    { props: { event: "resize", init: 3 }, says: "the event's fields" },
  ].map(({ props, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <p>Map</p>
      </Setup>
      <Dispatch {...props} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;

function Board({ onDragStart = () => {}, onDragOver }) {
  const start = (event) => {
    event.dataTransfer.setData("Text", "card");
    event.dataTransfer.effectAllowed = "move";
    onDragStart(event);
  };
  return (
    <div onClick={note} onMouseUp={note}>
      <b
        draggable
        onDragStart={start}
        onDragEnd={({ dataTransfer }) => seen(dataTransfer.dropEffect)}
      >
        <i>Card</i>
      </b>
      <p
        onDragOver={onDragOver}
        onDrop={({ dataTransfer }) => seen(dataTransfer.getData("text/plain"))}
      >
        Bin
      </p>
    </div>
  );
}

/** Shows its bin only during a drag, and renders the card anew when the drag begins. */
function LateBin() {
  const [isDragging, setDragging] = useState(false);
  return (
    <div onPointerMove={({ buttons }) => setDragging(buttons === 1)}>
      <b key={String(isDragging)}>Card</b>
      {isDragging && <p onPointerUp={note}>Bin</p>}
    </div>
  );
}

const accept = (event) => event.preventDefault();
const acceptCopy = (event) => {
  event.preventDefault();
  event.dataTransfer.dropEffect = "copy";
};

<Facts name="Drag">
  {[
    {
      name: "drops on what accepts it",
      props: { onDragOver: accept },
      calls: [["card"], ["move"]],
    },
    { name: "does not drop on what does not", props: {}, calls: [["none"]] },
    {
      name: "does not drop with an effect that is not allowed",
      props: { onDragOver: acceptCopy },
      calls: [["none"]],
    },
    {
      name: "is a plain move if dragstart is prevented",
      props: { onDragStart: accept },
      calls: [["mouseup"], ["click"]],
    },
  ].map(({ name, props, calls }) => (
    <Fact name={name} fakeTimers>
      <Setup>
        <Board {...props} />
      </Setup>
      <Drag text="Card" to={{ text: "Bin" }} />
      <ExpectedCall fn={seen} calls={calls} />
      <Click text="Bin" />
      <ExpectedCall fn={seen} times={calls.length + 2} args={["click"]} />
    </Fact>
  ))}
  <Fact name="moves by a distance with the button held, and sends all to what captures the pointer">
    <Setup>
      <i
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerUp={({ clientX, clientY }) => seen(clientX, clientY)}
      >
        Thumb
      </i>
      <p>Bin</p>
    </Setup>
    <Drag text="Thumb" by={{ x: 40, y: -10 }} />
    <Drag text="Thumb" to={{ text: "Bin" }} />
    <ExpectedCall
      fn={seen}
      calls={[
        [90, 140],
        [50, 250],
      ]}
    />
    <Run>{() => expect(document.body.getBoundingClientRect().width).toBe(0)}</Run>
  </Fact>
  <Fact name="finds a destination that appears during the drag">
    <Setup>
      <LateBin />
    </Setup>
    <Drag text="Card" to={{ text: "Bin" }} />
    <ExpectedCall fn={seen} calls={[["pointerup"]]} />
  </Fact>
  <Fact name="keeps the boxes that a project has mocked">
    <Setup>
      <i
        ref={(node) =>
          void (node && (node.getBoundingClientRect = () => new DOMRect(10, 10, 20, 20)))
        }
        onPointerUp={({ clientX }) => seen(clientX)}
      >
        Thumb
      </i>
    </Setup>
    <Drag text="Thumb" by={{ x: 5 }} />
    <ExpectedCall fn={seen} args={[25]} />
  </Fact>
  {[
    { props: { to: { text: "Bim" } }, says: 'In to={{ text: "Bim" }}: No element matches' },
    { props: { to: "p" }, says: "`to` must be a locator" },
    { props: { by: { left: 3 } }, says: "a distance in pixels" },
    { props: { to: undefined }, says: "needs `to` or `by`" },
  ].map(({ props, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <Board />
      </Setup>
      <Drag text="Card" {...props} timeout={0} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;
