import { Suspense, createRef, lazy, use, useEffect, useImperativeHandle, useState } from "react";
import type { Ref } from "react";
import { beforeEach, expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Run, Setup, WaitFor } from "vitest-facts";
import { failure } from "../../support/failure.ts";

function deferred<T>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((given) => (resolve = given));
  return { promise, resolve };
}
const Done = () => <p>done</p>;
const Used = ({ from }: { from: Promise<string> }) => <p>{use(from)}</p>;
function Awaited({ from }: { from: Promise<string> }) {
  const [text, setText] = useState("waiting");
  useEffect(() => void from.then(setText), [from]);
  return <p>{text}</p>;
}
function Counter({ ref }: { ref: Ref<{ add(): void }> }) {
  const [count, setCount] = useState(0);
  const [doubled, setDoubled] = useState(0);
  useEffect(() => setDoubled(count * 2), [count]);
  useImperativeHandle(ref, () => ({ add: () => setCount((before) => before + 1) }));
  return <output>{doubled}</output>;
}

let answer = deferred<string>();
const code = deferred<{ default: typeof Done }>();
const Lazy = lazy(() => code.promise);
const handle = createRef<{ add(): void }>();
let tries = 0;

beforeEach(() => {
  answer = deferred();
  tries = 0;
  const printed = vi.spyOn(console, "error");
  return () => {
    const { calls } = printed.mock;
    printed.mockRestore();
    expect(calls).toEqual([]);
  };
});

<Facts name="Suspense">
  {[false, true].map((fakeTimers) => (
    <Fact
      name={`shows the fallback, then what use() gives, with fakeTimers=${fakeTimers}`}
      fakeTimers={fakeTimers}
    >
      <Setup>
        <Suspense fallback={<p>waiting</p>}>
          <Used from={answer.promise} />
        </Suspense>
      </Setup>
      <ExpectedOutput>
        <p>waiting</p>
      </ExpectedOutput>
      <Run>{() => answer.resolve("done")}</Run>
      <Run>{({ container }) => expect(container.textContent).toBe("done")}</Run>
    </Fact>
  ))}
  <Fact name="shows the fallback, then a lazy component">
    <Setup>
      <Suspense fallback={<p>waiting</p>}>
        <Lazy />
      </Suspense>
    </Setup>
    <ExpectedOutput>
      <p>waiting</p>
    </ExpectedOutput>
    <Run>{() => code.resolve({ default: Done })}</Run>
    <ExpectedOutput>
      <Done />
    </ExpectedOutput>
  </Fact>
  <Fact name="shows the fallback after a click that suspends">
    <Setup>
      <Suspense fallback={<p>waiting</p>}>
        <Reveal />
      </Suspense>
    </Setup>
    <Click role="button" />
    <ExpectedOutput selector="p">
      <p>waiting</p>
    </ExpectedOutput>
    <Run>{() => answer.resolve("done")}</Run>
    <ExpectedOutput>
      <p>done</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

function Reveal() {
  const [shown, setShown] = useState(false);
  return shown ? <Used from={answer.promise} /> : <button onClick={() => setShown(true)} />;
}

<Facts name="a promise goes from waiting to done every time">
  {Array.from({ length: 1000 }, (_, repeat) => (
    <Fact name={`repeat ${repeat}`}>
      <Setup>
        <Suspense fallback={<p>waiting</p>}>
          {repeat % 2 ? <Used from={answer.promise} /> : <Awaited from={answer.promise} />}
        </Suspense>
      </Setup>
      <ExpectedOutput>
        <p>waiting</p>
      </ExpectedOutput>
      <Run>
        {() => void (repeat % 3 ? answer.resolve("done") : setTimeout(answer.resolve, 2, "done"))}
      </Run>
      <ExpectedOutput>
        <Done />
      </ExpectedOutput>
    </Fact>
  ))}
</Facts>;

<Facts name="Run and WaitFor">
  <Fact name="Run reaches a handle, and its updates are flushed with their effects">
    <Setup>
      <Counter ref={handle} />
    </Setup>
    <Run>{() => handle.current?.add()}</Run>
    <Run>{({ container }) => expect(container.textContent).toBe("2")}</Run>
  </Fact>
  <Fact name="Run can wait for an update that it causes">
    <Setup>
      <Awaited from={answer.promise} />
    </Setup>
    <Run>
      {async ({ screen }) => {
        setTimeout(answer.resolve, 10, "done");
        expect((await screen.findByText("done")).localName).toBe("p");
      }}
    </Run>
  </Fact>
  <Fact name="WaitFor tries until it neither throws nor gives false">
    <Setup>
      <p />
    </Setup>
    <WaitFor>{async () => expect(++tries).toBe(3)}</WaitFor>
    <WaitFor>{() => ++tries === 6}</WaitFor>
    <Run>{() => expect(tries).toBe(6)}</Run>
  </Fact>
  <Fact
    fails
    name={failure(
      "Run is not tried again",
      "expected 1 to be 2",
      /<Run> on line \d+/,
      "<p>done</p>",
    )}
  >
    <Setup>
      <Done />
    </Setup>
    <Run>{async () => expect(++tries).toBe(2)}</Run>
  </Fact>
  <Fact
    fails
    name={failure("WaitFor keeps throwing", "expected 'done' to be 'other'", "<WaitFor>")}
  >
    <Setup>
      <Done />
    </Setup>
    <WaitFor>{({ container }) => expect(container.textContent).toBe("other")}</WaitFor>
  </Fact>
  <Fact fails name={failure("WaitFor stays false", "still returns false")}>
    <Setup>
      <Done />
    </Setup>
    <WaitFor>{() => false}</WaitFor>
  </Fact>
</Facts>;
