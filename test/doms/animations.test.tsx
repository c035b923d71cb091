import { Modal, Tooltip } from "antd";
import { Dialog } from "radix-ui";
import { useState } from "react";
import { vi } from "vitest";
import {
  Click,
  ExpectedCall,
  ExpectedElement,
  Fact,
  Hover,
  Press,
  Run,
  Setup,
  Unhover,
} from "vitest-facts";

const onEnd = vi.fn();
const listen = (element) =>
  element?.addEventListener("animationend", (event) =>
    onEnd(event.animationName, event.elapsedTime),
  );

const Animated = ({ rule }) => (
  <>
    <style>{`@keyframes fade { to { opacity: 0 } } .on { animation-name: fade; ${rule} }`}</style>
    <button ref={listen} onClick={(event) => event.currentTarget.classList.toggle("on")}>
      Go
    </button>
  </>
);

<Fact name="an animation ends once, after its time">
  <Setup>
    <Animated rule="--time: 25ms; animation-duration: var(--time); animation-iteration-count: 2" />
  </Setup>
  <ExpectedCall fn={onEnd} times={0} />
  <Click role="button" />
  <ExpectedCall fn={onEnd} calls={[["fade", 0.05]]} />
</Fact>;

const pause = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));

for (const rule of [
  "animation-duration: 9s",
  "animation-duration: 1ms; animation-iteration-count: infinite",
  "animation-duration: 1ms; animation-play-state: paused",
]) {
  <Fact name={`none ends yet with ${rule}`}>
    <Setup>
      <Animated rule={rule} />
    </Setup>
    <Click role="button" />
    <Run>{pause(50)}</Run>
    <ExpectedCall fn={onEnd} times={0} />
  </Fact>;
}

<Fact name="one that is taken off does not end">
  <Setup>
    <Animated rule="animation-duration: 450ms" />
  </Setup>
  <Click role="button" double />
  <Run>{pause(500)}</Run>
  <ExpectedCall fn={onEnd} times={0} />
</Fact>;

function Question() {
  const [open, setOpen] = useState(true);
  return <Modal open={open} title="Quit?" onCancel={() => setOpen(false)} />;
}

<Fact name="Ant Design's modal closes">
  <Setup>
    <Question />
  </Setup>
  <Click role="button" name="Cancel" />
  <ExpectedElement role="dialog" absent timeout={5000} />
</Fact>;

<Fact name="Ant Design's tooltip goes">
  <Setup>
    <Tooltip title="Ctrl+S">
      <button>Save</button>
    </Tooltip>
  </Setup>
  <Hover role="button" />
  <ExpectedElement role="tooltip" timeout={5000}>
    Ctrl+S
  </ExpectedElement>
  <Unhover />
  <ExpectedElement role="tooltip" absent timeout={5000} />
</Fact>;

<Fact name="Radix's dialog closes after its animation">
  <Setup>
    <style>
      {
        "@keyframes fade { to { opacity: 0 } } [data-state=closed] { animation-name: fade; animation-duration: 50ms }"
      }
    </style>
    <Dialog.Root defaultOpen>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Quit?</Dialog.Title>
      </Dialog.Content>
    </Dialog.Root>
  </Setup>
  <Press keys="Escape" />
  <ExpectedElement role="dialog" absent />
</Fact>;
