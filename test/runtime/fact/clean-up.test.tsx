import { useActionState, useEffect } from "react";
import { createPortal } from "react-dom";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const events = [];

function Untidy() {
  useEffect(() => {
    document.body.append(document.createElement("aside"));
    document.body.style.overflow = "hidden";
    document.documentElement.className = "dark";
    document.title = "Untidy";
    localStorage.setItem("draft", "1");
    document.cookie = "seen=1";
    document.cookie = "theme=dark; path=/";
    history.pushState({ step: 2 }, "", "/elsewhere");
    setTimeout(() => events.push("timeout"), 300);
    return () => void events.push("unmounted");
  }, []);
  return createPortal(<dialog />, document.body);
}

const observe = () => ({
  html: document.body.outerHTML,
  root: document.documentElement.getAttributeNames(),
  title: document.title,
  draft: localStorage.getItem("draft"),
  cookie: document.cookie,
  location: [location.href, history.state],
  setTimeout,
  fake: vi.isFakeTimers(),
  act: globalThis.IS_REACT_ACT_ENVIRONMENT,
  listeners: process.listenerCount("unhandledRejection"),
});

describe("a fact leaves nothing behind", { shuffle: false }, () => {
  let before;
  beforeAll(() => {
    document.body.innerHTML = '<div id="outlet"></div>';
    document.cookie = "theme=light; path=/";
    before = observe();
    return () => (document.body.innerHTML = "");
  });

  <Fact name="when it passes">
    <Setup>
      <Untidy />
    </Setup>
    <Run>{() => expect(observe()).not.toEqual(before)}</Run>
  </Fact>;

  <Fact fails fakeTimers name={failure("when it fails", "stop")}>
    <Setup>
      <Untidy />
    </Setup>
    <Run>{() => expect.fail("stop")}</Run>
  </Fact>;

  <Fact fails timeout={100} name={failure("when it times out", "timed out")}>
    <Setup>
      <Untidy />
    </Setup>
    <Run>{() => new Promise(() => {})}</Run>
  </Fact>;

  <Fact name="when it renders into an element that was there">
    <Setup>{createPortal(<b />, document.getElementById("outlet"))}</Setup>
    <ExpectedOutput>
      <b />
    </ExpectedOutput>
  </Fact>;

  test("so all is as before", async () => {
    const asEachEnded = [...events];
    await new Promise((resolve) => setTimeout(resolve, 350));
    expect(observe()).toEqual(before);
    expect(events).toEqual(asEachEnded);
    expect(events.join()).toBe(Array(3).fill("unmounted,timeout").join());
  });
});

describe("a date that a hook has set", { shuffle: false }, () => {
  beforeAll(() => {
    vi.setSystemTime(new Date(2020, 5));
    return () => vi.useRealTimers();
  });

  <Fact name="is where fake timers start" fakeTimers>
    <Setup>{new Date().getFullYear()}</Setup>
    <ExpectedOutput>2020</ExpectedOutput>
  </Fact>;

  test("outlasts them", () => {
    expect([vi.isFakeTimers(), new Date().getFullYear()]).toEqual([false, 2020]);
  });
});

describe("an action that a fact leaves pending", { shuffle: false }, () => {
  function Save({ action }) {
    const [result, submit, isPending] = useActionState(action, "Save");
    return (
      <form action={submit}>
        <button>{isPending ? "Saving" : result}</button>
      </form>
    );
  }

  <Fact name="is pending">
    <Setup>
      <Save action={() => new Promise(() => {})} />
    </Setup>
    <Click role="button" />
    <ExpectedOutput role="button">
      <button>Saving</button>
    </ExpectedOutput>
  </Fact>;

  <Fact name="does not hold back the next fact's">
    <Setup>
      <Save action={async () => "Saved"} />
    </Setup>
    <Click role="button" />
    <ExpectedOutput role="button">
      <button>Saved</button>
    </ExpectedOutput>
  </Fact>;
});
