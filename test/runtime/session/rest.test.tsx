import { lazy, Suspense, useEffect, useState } from "react";
import { afterEach, expect, test, vi } from "vitest";
import { render } from "vitest-facts";
import { waitForRest } from "../../../runtime/session/rest.ts";
import { openSessions } from "../../../runtime/session/session.ts";

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const rest = (timeout = 20_000) => waitForRest(openSessions[0]!, { timeout });

function After({ work }: { work: () => Promise<unknown> }) {
  const [text, setText] = useState("working");
  useEffect(() => void work().then(() => setText("done")), [work]);
  return text;
}

afterEach(() => void vi.unstubAllGlobals());

test("waits for a chain of short timers", async () => {
  const work = () => pause(40).then(() => pause(40));
  await render(() => <After work={work} />);
  expect(await rest()).toBe(true);
  expect(document.body.textContent).toBe("done");
});

test("waits for the project's own fetch", async () => {
  vi.stubGlobal("fetch", () => pause(520));
  const work = () => fetch("/slow");
  await render(() => <After work={work} />);
  expect(await rest()).toBe(true);
  expect(document.body.textContent).toBe("done");
});

test("waits for a dynamic import", async () => {
  const Late = lazy(() => import("../fact/greeting.ts").then(() => ({ default: () => "done" })));
  await render(() => (
    <Suspense fallback="working">
      <Late />
    </Suspense>
  ));
  expect(await rest()).toBe(true);
  expect(document.body.textContent).toBe("done");
});

test("does not wait for a long timer, an interval or an animation", async () => {
  function Busy() {
    useEffect(() => {
      const timers = [setTimeout(() => {}, 60_000), setInterval(() => {}, 10)];
      let frame: number;
      const draw = () => (frame = requestAnimationFrame(draw));
      draw();
      return () => {
        timers.forEach(clearTimeout);
        cancelAnimationFrame(frame);
      };
    }, []);
    return null;
  }
  await render(() => <Busy />);
  expect(await rest()).toBe(true);
});

test("gives up on a poll when the time is over", async () => {
  let timer: ReturnType<typeof setTimeout>;
  const poll = () => (timer = setTimeout(poll, 10));
  await render(() => null);
  poll();
  expect(await rest(60)).toBe(false);
  clearTimeout(timer!);
});
