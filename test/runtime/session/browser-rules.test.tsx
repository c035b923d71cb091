import { createContext, StrictMode, useEffect, useState } from "react";
import { beforeEach, expect } from "vitest";
import {
  AdvanceTime,
  Click,
  ExpectedOutput,
  Fact,
  Facts,
  provide,
  Respond,
  Run,
  Setup,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

const effects = [];
beforeEach(() => void effects.splice(0));

function Subscriber() {
  useEffect(() => {
    effects.push("on");
    return () => void effects.push("off");
  }, []);
  return "subscribed";
}

const Theme = createContext("light");
const Layout = ({ children }) => children;

<Facts name="StrictMode runs effects twice" wrapper={Layout} services={[provide(Theme, "dark")]}>
  <Fact name="as an inner wrapper" wrapper={StrictMode}>
    <Setup>
      <Subscriber />
    </Setup>
    <Run>{() => expect(effects).toEqual(["on", "off", "on"])}</Run>
  </Fact>
  <Fact name="at the top of the Setup">
    <Setup>
      <StrictMode>
        <Subscriber />
      </StrictMode>
    </Setup>
    <ExpectedOutput firstRender>subscribed</ExpectedOutput>
    <Run>{() => expect(effects).toEqual(["on", "off", "on"])}</Run>
  </Fact>
  <Fact name="and nothing else does">
    <Setup>
      <Subscriber />
    </Setup>
    <Run>{() => expect(effects).toEqual(["on"])}</Run>
  </Fact>
</Facts>;

const raise = (value) => () => {
  throw value;
};

const THROWERS = {
  "a handler": <button onClick={raise(undefined)} />,
  "a timer": <button onClick={() => setTimeout(raise(null))} />,
  "a promise": <button onClick={() => Promise.reject()} />,
};

for (const [name, button] of Object.entries(THROWERS)) {
  <Fact fails name={failure(`${name} throws no error object`, "threw `undefined` or `null`")}>
    <Setup>{button}</Setup>
    <Click role="button" />
    <Run>{() => {}}</Run>
  </Fact>;
}

<Fact name="a notice from the browser is no error">
  <Setup>{null}</Setup>
  <Run>{() => dispatchEvent(new ErrorEvent("error", { message: "ResizeObserver loop" }))}</Run>
</Fact>;

/** Until its time is past, each render starts a timer that is due at once. */
function Impatient() {
  const [start] = useState(Date.now);
  const [, render] = useState({});
  const isPast = Date.now() > start + 10;
  useEffect(() => void (isPast || setTimeout(() => render({}))));
  return isPast ? "past" : "waiting";
}

<Facts name="<AdvanceTime> gets through" fakeTimers>
  <Fact name="timers that start each other without a delay">
    <Setup>
      <Impatient />
    </Setup>
    <AdvanceTime ms={10} />
    <ExpectedOutput>waiting</ExpectedOutput>
    <AdvanceTime ms={60_000} />
    <ExpectedOutput>past</ExpectedOutput>
  </Fact>
  <Fact name="an interval without a delay">
    <Setup>{null}</Setup>
    <Run>{() => void setInterval(() => effects.push("tick"))}</Run>
    <AdvanceTime ms={20} />
    <Run>{() => expect(effects).toHaveLength(5)}</Run>
  </Fact>
</Facts>;

<Fact name="<Respond> answers HEAD without the body, and OPTIONS">
  <Respond head="/file" text="unseen" headers={{ etag: "7" }} />
  <Respond options="/file" status={204} headers={{ allow: "HEAD" }} />
  <Setup>{null}</Setup>
  <Run>
    {async () => {
      const head = await fetch("/file", { method: "HEAD" });
      const options = await fetch("/file", { method: "OPTIONS" });
      const seen = [head.headers.get("etag"), await head.text(), options.headers.get("allow")];
      expect(seen).toEqual(["7", "", "HEAD"]);
    }}
  </Run>
</Fact>;

const cancelled = [];

<Fact name="a <Respond>'s stream learns that the client has gone">
  <Respond get="/feed">
    {() => new Response(new ReadableStream({ cancel: (reason) => void cancelled.push(reason) }))}
  </Respond>
  <Respond get="/file">{() => new Response(new Blob(["a,b"], { type: "text/csv" }))}</Respond>
  <Setup>{null}</Setup>
  <Run>{async () => (await fetch("/feed")).body.cancel("enough")}</Run>
  <Run>{() => expect(cancelled).toEqual(["enough"])}</Run>
  <Run>{async () => expect(await (await fetch("/file")).text()).toBe("a,b")}</Run>
</Fact>;
