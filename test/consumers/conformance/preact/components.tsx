import { Component, createContext, type ComponentChildren } from "preact";
import { Portal } from "./portal";
import { useContext, useEffect, useId, useRef, useState } from "preact/hooks";

type Parent = { children?: ComponentChildren };

export const Theme = createContext("light");
export const Session = createContext<{ user: string } | null>(null);

export const Greeting = ({ name }: { name: string }) => <p>Hello, {name}</p>;
export const Chart = ({ title }: { title: string }) => <figure>{title}</figure>;
export const Dashboard = ({ title }: { title: string }) => (
  <section>
    <Chart title={title} />
  </section>
);
export const Shell = ({ children }: Parent) => <main>{children}</main>;
export const Night = ({ children }: Parent) => (
  <Theme.Provider value="night">{children}</Theme.Provider>
);
export const Whoami = () => (
  <p>
    {useContext(Session)?.user ?? "nobody"}, {useContext(Theme)}
  </p>
);

export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <output>{count}</output>
    </div>
  );
}

export function NameField({ value, onRename }: { value: string; onRename(name: string): void }) {
  return <input value={value} onInput={(event) => onRename(event.currentTarget.value)} />;
}

export function Form() {
  const [name, setName] = useState("");
  const [size, setSize] = useState("s");
  const [isGift, setGift] = useState(false);
  const [sent, setSent] = useState("");
  return (
    <form onSubmit={(event) => (event.preventDefault(), setSent(`${name}, ${size}, ${isGift}`))}>
      <label>
        Name <NameField value={name} onRename={setName} />
      </label>
      <select
        aria-label="Size"
        value={size}
        onChange={(event) => setSize(event.currentTarget.value)}
      >
        <option value="s">Small</option>
        <option value="l">Large</option>
      </select>
      <input aria-label="Gift" type="checkbox" checked={isGift} onChange={() => setGift(!isGift)} />
      <button>Send</button>
      <output>{sent}</output>
    </form>
  );
}

export function Ready() {
  const [text, setText] = useState("starting");
  useEffect(() => setText("ready"), []);
  return <p>{text}</p>;
}

export function Dialog() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {isOpen && (
        <Portal>
          <p role="dialog">Sure?</p>
        </Portal>
      )}
      <button onClick={() => setOpen(true)}>Open</button>
    </>
  );
}

export function Labelled() {
  const id = useId();
  return (
    <>
      <label for={id}>City</label>
      <input id={id} />
    </>
  );
}

export function AutoFocus() {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), []);
  return <input ref={input} />;
}

export function Mounted({ onStart, onEnd }: { onStart?(): void; onEnd?(): void }) {
  useEffect(() => (onStart?.(), onEnd), []);
  return <hr />;
}

export function Clock() {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return <time>{seconds}</time>;
}

export function Bubbles() {
  const [text, setText] = useState("");
  const add = (word: string) => () => setText((before) => `${before} ${word}`);
  return (
    <div onClick={add("outer")}>
      <button onClick={add("inner")}>{text}</button>
    </div>
  );
}

export function User({ id }: { id: number }) {
  const [name, setName] = useState("Loading");
  useEffect(() => {
    void fetch(`/api/users/${id}`).then(async (response) => setName((await response.json()).name));
  }, [id]);
  return <p>{name}</p>;
}

export function Faulty({ where }: { where: string }) {
  const failIn = (place: string) => {
    if (place === where) throw new Error(`broken ${where}`);
  };
  failIn("render");
  useEffect(() => failIn("effect"), []);
  const onClick = () => (failIn("handler"), Promise.resolve("async handler").then(failIn));
  return <button onClick={onClick}>Go</button>;
}

export class Boundary extends Component<Parent, { error?: Error }> {
  state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
  }
}
