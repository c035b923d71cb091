// Each test names something private of a library that the runtime relies on.
import * as preact from "preact";
import { createContext, startTransition, useState } from "react";
import { c as useMemoCache } from "react/compiler-runtime";
import { describe, expect, test, vi } from "vitest";
import { render } from "vitest-facts";
import { DEFAULT_VALUE, INSTANCE } from "../../../runtime/frameworks/preact/internals.ts";
import * as react from "../../../runtime/frameworks/react/internals.ts";
import { act } from "../../../runtime/session/settle.ts";
import { openSessions } from "../../../runtime/session/session.ts";
import * as vitest from "../../../runtime/vitest-internals.ts";

const file = vitest.loadingFile();

/** What `read` gives during the latest render of a component. */
async function whileRendering(read, wrapper?) {
  let seen;
  const Probe = () => void (seen = read());
  const { container } = await render(() => <Probe />, { wrapper });
  return { seen, container };
}

describe("React", () => {
  const Theme = createContext("light");
  const Dark = ({ children }) => <Theme value="dark">{children}</Theme>;

  test("keeps its dispatcher, with readContext, in its shared internals", async () => {
    const { seen } = await whileRendering(() => react.currentDispatcher().readContext(Theme), Dark);
    expect(seen).toBe("dark");
  });

  test("tells the fiber that is rendering, with its providers and its root", async () => {
    const { seen, container } = await whileRendering(
      () => [react.isProvided(Theme), react.renderingContainer(), react.containerOf(<p />)],
      Dark,
    );
    expect(seen).toEqual([true, container, container]);
    expect(react.renderingContainer()).toBeUndefined();
  });

  test("keeps the compiler's cache in updateQueue.memoCache.data", async () => {
    const seen = [];
    await whileRendering(() => {
      const [count, setCount] = useState(0);
      const cache = useMemoCache(1);
      seen.push(typeof cache[0]);
      cache[0] = "kept";
      react.dropMemoCache();
      if (count === 0) setTimeout(setCount, 0, 1);
    });
    expect(seen).toEqual(["symbol", "symbol"]);
  });

  test("holds back the work of an act() in actQueue", async () => {
    let setText;
    const { container } = await render(() => ([, setText] = useState("a"))[0]);
    await act(openSessions[0], () => {
      setText("b");
      react.drainActQueue();
      expect(container.textContent).toBe("b");
    });
  });

  test("tells S what a transition returned", () => {
    const adapt = vi.fn();
    const restore = react.adaptTransitionResults(adapt);
    startTransition(() => 7);
    restore();
    expect(adapt).toHaveBeenCalledWith(7);
  });
});

describe("Preact", () => {
  test(`keeps a context's default in ${DEFAULT_VALUE}`, () => {
    expect(preact.createContext("light")[DEFAULT_VALUE]).toBe("light");
  });

  test(`keeps an element's instance in ${INSTANCE}`, () => {
    const element = preact.h(() => null, null);
    expect(element[INSTANCE]).toBeFalsy();
    preact.render(element, document.createElement("div"));
    expect(element[INSTANCE]).toBeInstanceOf(preact.Component);
  });
});

describe("Vitest's worker", () => {
  test("saves the real timers under vitest:SAFE_TIMERS", () => {
    const { setTimeout, clearTimeout, setImmediate } = process.getBuiltinModule("node:timers");
    expect(vitest.savedTimers()).toMatchObject({ setTimeout, clearTimeout, setImmediate });
  });

  test("has the loading file as `current`", ({ task }) => {
    expect(file).toBe(task.file);
  });

  test("has the run's settings as `config`", ({ task }) => {
    expect([vitest.defaultTestTimeout(), vitest.sharesWorker()]).toEqual([task.timeout, false]);
  });

  test("compiles for whatever its `environment` says", () => {
    expect(import.meta.env.SSR).toBe(false);
    expect(new URL("../fact/greeting.ts", import.meta.url).protocol).toBe("http:");
  });
});

test("Node marks a cleared timer as _destroyed", () => {
  const timer = setTimeout(() => {});
  clearTimeout(timer);
  expect(timer).toHaveProperty("_destroyed", true);
});
