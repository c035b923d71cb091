import { useEffect } from "react";
import { createRoot } from "react-dom/client";
import { afterAll, describe, expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Respond, Run, Setup, WaitFor } from "vitest-facts";
import { isSimulated } from "../../runtime/dom/simulated.ts";
import { failure } from "../support/failure.ts";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const inOrder = (name, declare) => describe(name, { shuffle: false }, declare);
const Go = ({ does }) => <button onClick={() => void does()}>Go</button>;

/** Looks at the clock when its timer fires, as lodash's does. */
function debounce(work, wait) {
  let timer, last;
  const check = () => {
    const left = last + wait - Date.now();
    timer = left > 0 ? setTimeout(check, left) : void work();
  };
  return () => {
    last = Date.now();
    timer ??= setTimeout(check, wait);
  };
}

for (const fakeTimers of [false, true]) {
  inOrder(`a module's debounce, left waiting with fakeTimers=${fakeTimers}`, () => {
    const saved = vi.fn();
    const save = debounce(saved, fakeTimers ? 50 : 400);

    <Fact name="has not fired yet" fakeTimers={fakeTimers}>
      <Setup>{null}</Setup>
      <Run>{() => save()}</Run>
      <Run>{() => expect(saved).not.toHaveBeenCalled()}</Run>
    </Fact>;

    <Fact name="has fired before the next fact, and works in it">
      <Setup>{null}</Setup>
      <Run>{() => expect(saved).toHaveBeenCalledTimes(1)}</Run>
      <Run>{() => save()}</Run>
      <WaitFor>{() => expect(saved).toHaveBeenCalledTimes(2)}</WaitFor>
    </Fact>;
  });
}

inOrder("the timeouts that a fact leaves", () => {
  const fired = [];

  <Fact name="do not fail it">
    <Setup>{null}</Setup>
    <Run>
      {() => {
        const cleared = setTimeout(() => fired.push("cleared"), 9000);
        setTimeout(() => expect.fail("too late"), 1000);
        setTimeout((name) => fired.push(name), 8000, "last");
        setTimeout(() => setTimeout(() => fired.push("second"), 1000), 3000);
        setTimeout(() => fired.push("the lifetime of a cache"), 300_000);
        setTimeout(() => fired.push("first"), 2000);
        void pause(5000).then(() => clearTimeout(cleared));
      }}
    </Run>
  </Fact>;

  <Fact name="have run in the order of their times">
    <Setup>{null}</Setup>
    <Run>{() => expect(fired).toEqual(["first", "second", "last"])}</Run>
  </Fact>;
});

inOrder("the fake timers that a fact leaves", () => {
  const fired = [];

  <Fact name="are pending" fakeTimers>
    <Setup>{null}</Setup>
    <Run>{() => [5000, 300_000].map((ms) => setTimeout(() => fired.push(ms), ms))}</Run>
  </Fact>;

  <Fact name="have run, unless they were long">
    <Setup>{null}</Setup>
    <Run>{() => expect(fired).toEqual([5000])}</Run>
  </Fact>;
});

inOrder("a request that a fact leaves open", () => {
  let loading;
  const load = () => (loading ??= fetch("/user").finally(() => (loading = undefined)));

  <Fact name="is shared by its module">
    <Respond get="/user">{() => new Promise(() => {})}</Respond>
    <Setup>{null}</Setup>
    <Run>{() => expect(load()).toBe(load())}</Run>
  </Fact>;

  <Fact name="is not waited for in the next fact">
    <Respond get="/user" text="Ada" />
    <Setup>{null}</Setup>
    <Run>{async () => expect(await (await load()).text()).toBe("Ada")}</Run>
  </Fact>;
});

<Fact name="what the abort of an open request leads to does not fail its fact">
  <Respond get="/user">{() => new Promise(() => {})}</Respond>
  <Setup>{null}</Setup>
  <Run>{() => void fetch("/user").catch(() => expect.fail("its own error"))}</Run>
  <WaitFor>{({ requests }) => expect(requests).toHaveLength(1)}</WaitFor>
</Fact>;

inOrder("a leftover that never ends", () => {
  let isOver = false;
  const rounds = { interval: 0, poll: 0, frame: 0 };
  const network = vi.fn(async () => new Response());
  const misbehave = (kind) => {
    rounds[kind]++;
    document.body.append(Object.assign(document.createElement("p"), { textContent: kind }));
    const sent = fetch("/unknown");
    // A browser reports a rejection too late to tell whose it is.
    if (!isSimulated()) sent.catch(() => {});
    const xhr = new XMLHttpRequest();
    xhr.open("GET", "/unknown");
    xhr.send();
    throw new Error(kind);
  };
  let isLeft = false;
  const poll = async () => {
    await fetch("/poll").catch(() => {});
    if (!isOver) setTimeout(poll, 5);
    if (isLeft) misbehave("poll");
  };
  const draw = () => {
    if (!isOver) requestAnimationFrame(draw);
    if (isLeft) misbehave("frame");
  };
  const moreRounds = async () => {
    const before = { ...rounds };
    while (Object.keys(rounds).some((kind) => rounds[kind] < before[kind] + 2)) await pause(5);
  };
  let interval;
  afterAll(async () => {
    isOver = true;
    clearInterval(interval);
    await pause(50);
    vi.unstubAllGlobals();
  });

  <Fact name="is started">
    <Respond get="/poll" />
    <Setup>{null}</Setup>
    <Run>
      {async () => {
        interval = setInterval(() => isLeft && misbehave("interval"), 5);
        draw();
        await poll();
        setTimeout(() => (isLeft = true), 20_000);
      }}
    </Run>
  </Fact>;

  <Fact name="goes on, and neither fails a later fact nor shows in it">
    <Respond get="/other" />
    <Setup>mine</Setup>
    <Run>{moreRounds}</Run>
    <ExpectedOutput>mine</ExpectedOutput>
    <Run>{({ requests }) => expect(requests).toEqual([])}</Run>
  </Fact>;

  <Fact name="does not reach the project's own fetch">
    <Setup>{null}</Setup>
    <Run>{() => void vi.stubGlobal("fetch", network)}</Run>
    <Run>{moreRounds}</Run>
    <Run>{() => expect(network).not.toHaveBeenCalled()}</Run>
  </Fact>;

  <Fact fails name={failure("does not hide a later fact's own error", "its own")}>
    <Setup>{null}</Setup>
    <Run>{() => void setTimeout(() => expect.fail("its own"), 5)}</Run>
    <Run>{moreRounds}</Run>
    <Run>{() => pause(10)}</Run>
  </Fact>;
});

inOrder("a list of toasts that a module has added to the body", () => {
  let root;
  let toasts = [];
  const show = (next) => {
    root ??= createRoot(document.body.appendChild(document.createElement("aside")));
    toasts = next;
    root.render(toasts.map((text) => <p key={text}>{text}</p>));
  };

  for (const text of ["Saved", "Deleted"]) {
    <Fact name={`shows only ${text}`}>
      <Setup>
        <Go does={() => show([text, ...toasts])} />
      </Setup>
      <Run>{() => expect(document.querySelector("aside")).toBe(null)}</Run>
      <Click role="button" />
      <ExpectedOutput>
        <button>Go</button>
        <aside>
          <p>{text}</p>
        </aside>
      </ExpectedOutput>
    </Fact>;
  }

  <Fact name="can still remove the toasts of earlier facts">
    <Setup>{null}</Setup>
    <Run>{() => show(["Sent"])}</Run>
    <ExpectedOutput>
      <aside>
        <p>Sent</p>
      </aside>
    </ExpectedOutput>
  </Fact>;
});

inOrder("an overlay that a module has added to the body", () => {
  let overlay;
  function Busy() {
    useEffect(() => {
      overlay ??= document.body.appendChild(document.createElement("progress"));
      overlay.hidden = false;
      return () => void (overlay.hidden = true);
    }, []);
    return null;
  }

  <Facts name="shows in each fact that uses it">
    {[1, 2].map(() => (
      <Fact>
        <Setup>
          <Busy />
        </Setup>
        <ExpectedOutput>
          <progress />
        </ExpectedOutput>
      </Fact>
    ))}
  </Facts>;

  <Fact name="can be removed in a later fact">
    <Setup>{null}</Setup>
    <Run>{() => expect(document.body.removeChild(overlay).parentNode).toBe(null)}</Run>
    <Run>{() => expect(() => document.body.removeChild(overlay)).toThrow()}</Run>
  </Fact>;
});
