import { useEffect, useRef, useState } from "react";
import { afterEach, beforeEach, describe, expect, vi } from "vitest";
import {
  AdvanceTime,
  Click,
  ExpectedAccessible,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  WaitFor,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

/** Each second is started by the render of the one before. */
function Countdown() {
  const [left, setLeft] = useState(5);
  useEffect(() => {
    const timer = setTimeout(() => setLeft(left - 1), 1000);
    return () => clearTimeout(timer);
  }, [left]);
  return <output>{left}</output>;
}
function Search() {
  const [found, setFound] = useState("");
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const search = (text: string) => {
    clearTimeout(timer.current);
    timer.current = setTimeout(async () => {
      await Promise.resolve();
      await new Promise((resolve) => setTimeout(resolve, 100));
      setFound(text);
    }, 300);
  };
  return (
    <>
      <input onChange={(event) => search(event.target.value)} />
      <output>{found}</output>
    </>
  );
}

<Facts name="AdvanceTime" fakeTimers>
  <Fact name="renders between timers, and stops on the millisecond">
    <Setup>
      <Countdown />
    </Setup>
    <AdvanceTime ms={2999} />
    <ExpectedOutput>
      <output>3</output>
    </ExpectedOutput>
    <AdvanceTime ms={1} />
    <ExpectedOutput>
      <output>2</output>
    </ExpectedOutput>
    <Run>{() => expect(vi.getTimerCount()).toBe(1)}</Run>
  </Fact>
  <Fact name="runs promises between timers">
    <Setup>
      <Search />
    </Setup>
    <Fill role="textbox" value="ab" />
    <AdvanceTime ms={399} />
    <ExpectedOutput role="status">
      <output />
    </ExpectedOutput>
    <AdvanceTime ms={1} />
    <ExpectedOutput role="status">
      <output>ab</output>
    </ExpectedOutput>
  </Fact>
  <Fact name="moves the date by more than a timer can wait" fakeTimers={{ now: 0 }}>
    <Setup>
      <p />
    </Setup>
    <AdvanceTime ms={2 ** 33} />
    <Run>{() => expect(Date.now()).toBe(2 ** 33)}</Run>
  </Fact>
  <Fact name="moves a clock that fakes only the date" fakeTimers={{ now: 0, toFake: ["Date"] }}>
    <Setup>
      <p />
    </Setup>
    <AdvanceTime ms={5000} />
    <Run>{() => expect(Date.now()).toBe(5000)}</Run>
  </Fact>
  <Fact
    fails
    name={failure(
      "waiting does not move the clock",
      "<ExpectedOutput>",
      "A fake timer is still pending",
    )}
  >
    <Setup>
      <Countdown />
    </Setup>
    <ExpectedOutput>
      <output>4</output>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a timer throws", "too late", "<AdvanceTime>")}>
    <Setup>
      <button
        onClick={() =>
          setTimeout(() => {
            throw new Error("too late");
          }, 5)
        }
      />
    </Setup>
    <Click role="button" />
    <AdvanceTime ms={10} />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("real time", "Add `fakeTimers`")} fakeTimers={false}>
    <Setup>
      <p />
    </Setup>
    <AdvanceTime ms={1} />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("negative time", "a number from 0")}>
    <Setup>
      <p />
    </Setup>
    <AdvanceTime ms={-1} />
    <Run>{() => {}}</Run>
  </Fact>
</Facts>;

describe("under the project's own fake timers", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  <Fact name="no step hangs">
    <Setup>
      <label>
        Find <Search />
      </label>
    </Setup>
    <Click role="textbox" />
    <Press keys="a" />
    <Run>{async ({ user, screen }) => user.type(await screen.findByRole("textbox"), "b")}</Run>
    <AdvanceTime ms={400} />
    <WaitFor>{({ screen }) => screen.getByText("ab")}</WaitFor>
    <ExpectedAccessible />
    <Run>{() => expect("clock" in setTimeout).toBe(true)}</Run>
  </Fact>;
});
