import {
  createContext,
  createRenderEffect,
  createResource,
  createSignal,
  createUniqueId,
  ErrorBoundary,
  onCleanup,
  onMount,
  Show,
  Suspense,
  useContext,
  type ParentProps,
} from "solid-js";
import { Portal } from "solid-js/web";

export const Theme = createContext("light");
export const Session = createContext<{ user: string } | null>();

export const Greeting = (props: { name: string }) => <p>Hello, {props.name}</p>;
export const Chart = (props: { title: string }) => <figure>{props.title}</figure>;
export const Dashboard = (props: { title: string }) => (
  <section>
    <Chart title={props.title} />
  </section>
);
export const Shell = (props: ParentProps) => <main>{props.children}</main>;
export const Night = (props: ParentProps) => (
  <Theme.Provider value="night">{props.children}</Theme.Provider>
);
export const Whoami = () => (
  <p>
    {useContext(Session)?.user ?? "nobody"}, {useContext(Theme)}
  </p>
);

export function Counter() {
  const [count, setCount] = createSignal(0);
  return (
    <div>
      <button onClick={() => setCount(count() + 1)}>Add</button>
      <output>{count()}</output>
    </div>
  );
}

export function NameField(props: { value: string; onRename(name: string): void }) {
  return (
    <input value={props.value} onInput={(event) => props.onRename(event.currentTarget.value)} />
  );
}

export function Form() {
  const [name, setName] = createSignal("");
  const [size, setSize] = createSignal("s");
  const [isGift, setGift] = createSignal(false);
  const [sent, setSent] = createSignal("");
  return (
    <form
      onSubmit={(event) => (event.preventDefault(), setSent(`${name()}, ${size()}, ${isGift()}`))}
    >
      <label>
        Name <NameField value={name()} onRename={setName} />
      </label>
      <select
        aria-label="Size"
        value={size()}
        onChange={(event) => setSize(event.currentTarget.value)}
      >
        <option value="s">Small</option>
        <option value="l">Large</option>
      </select>
      <input
        aria-label="Gift"
        type="checkbox"
        checked={isGift()}
        onChange={() => setGift(!isGift())}
      />
      <button>Send</button>
      <output>{sent()}</output>
    </form>
  );
}

export function Ready() {
  const [text, setText] = createSignal("starting");
  onMount(() => setText("ready"));
  return <p>{text()}</p>;
}

export function Dialog() {
  const [isOpen, setOpen] = createSignal(false);
  return (
    <>
      <Show when={isOpen()}>
        <Portal>
          <p role="dialog">Sure?</p>
        </Portal>
      </Show>
      <button onClick={() => setOpen(true)}>Open</button>
    </>
  );
}

export function Labelled() {
  const id = createUniqueId();
  return (
    <>
      <label for={id}>City</label>
      <input id={id} />
    </>
  );
}

export function AutoFocus() {
  return <input ref={(input) => onMount(() => input.focus())} />;
}

export function Mounted(props: { onStart?(): void; onEnd?(): void }) {
  onMount(() => props.onStart?.());
  onCleanup(() => props.onEnd?.());
  return <hr />;
}

export function Clock() {
  const [seconds, setSeconds] = createSignal(0);
  const timer = setInterval(() => setSeconds(seconds() + 1), 1000);
  onCleanup(() => clearInterval(timer));
  return <time>{seconds()}</time>;
}

export function Bubbles() {
  const [text, setText] = createSignal("");
  const add = (word: string) => () => setText(`${text()} ${word}`);
  return (
    <div onClick={add("outer")}>
      <button onClick={add("inner")}>{text()}</button>
    </div>
  );
}

export function User(props: { id: number }) {
  const [user] = createResource(async () => (await fetch(`/api/users/${props.id}`)).json());
  return (
    <Suspense fallback={<p>Loading</p>}>
      <p>{user()?.name}</p>
    </Suspense>
  );
}

export function Faulty(props: { where: string }) {
  const failIn = (place: string) => {
    if (place === props.where) throw new Error(`broken ${place}`);
  };
  createRenderEffect(() => failIn("render"));
  onMount(() => failIn("effect"));
  const onClick = () => (failIn("handler"), Promise.resolve("async handler").then(failIn));
  return <button onClick={onClick}>Go</button>;
}

export function Boundary(props: ParentProps) {
  return (
    <ErrorBoundary fallback={(error) => <p role="alert">{error.message}</p>}>
      {props.children}
    </ErrorBoundary>
  );
}
