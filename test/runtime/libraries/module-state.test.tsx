// Libraries that keep state in their modules, which one fact must not leave half-way for the next.
import { DndContext, useDraggable } from "@dnd-kit/core";
import message from "antd/lib/message";
import { useState } from "react";
import useSWR from "swr";
import { describe, expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Respond, Run, Setup, WaitFor } from "vitest-facts";

function Stock() {
  const { data } = useSWR("/stock", (url) => fetch(url).then((response) => response.text()));
  return data ?? "Loading";
}

describe("SWR", { shuffle: false }, () => {
  <Fact name="is left loading">
    <Respond get="/stock">{() => new Promise(() => {})}</Respond>
    <Setup>
      <Stock />
    </Setup>
    <ExpectedOutput>Loading</ExpectedOutput>
  </Fact>;

  for (const text of ["two", "one"]) {
    <Fact name={`fetches the same key again, and gets ${text}`}>
      <Respond get="/stock" text={text} />
      <Setup>
        <Stock />
      </Setup>
      <ExpectedOutput>{text}</ExpectedOutput>
    </Fact>;
  }
});

describe("Ant Design's message", { shuffle: false }, () => {
  for (const text of ["Saved", "Deleted"]) {
    <Fact name={`shows ${text}, and no earlier message`}>
      <Setup>{null}</Setup>
      <Run>{() => void message.success(text)}</Run>
      <WaitFor>{() => expect(document.body.textContent).toBe(text)}</WaitFor>
    </Fact>;
  }

  <Fact name="stays out of a fact that shows none, also as it fades">
    <Setup>mine</Setup>
    <Run>{() => message.destroy()}</Run>
    <Run>{() => new Promise((resolve) => setTimeout(resolve, 100))}</Run>
    <ExpectedOutput>mine</ExpectedOutput>
  </Fact>;
});

function Card() {
  const { setNodeRef, listeners } = useDraggable({ id: "card" });
  return <p ref={setNodeRef} {...listeners} />;
}

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

describe.for([false, true])("dnd-kit, with fakeTimers=%s", { shuffle: false }, (fakeTimers) => {
  const dropped = vi.fn();

  <Fact name="swallows clicks for a moment after a drag" fakeTimers={fakeTimers}>
    <Setup>
      <DndContext onDragEnd={dropped}>
        <Card />
      </DndContext>
    </Setup>
    <Run>
      {({ user }) =>
        user.pointer([
          { keys: "[MouseLeft>]", target: document.querySelector("p") },
          { coords: { clientX: 30 } },
          { keys: "[/MouseLeft]" },
        ])
      }
    </Run>
    <Run>{() => expect(dropped).toHaveBeenCalledOnce()}</Run>
  </Fact>;

  <Fact name="does not swallow the next fact's">
    <Setup>
      <Counter />
    </Setup>
    <Click role="button" />
    <ExpectedOutput>
      <button>1</button>
    </ExpectedOutput>
  </Fact>;
});
