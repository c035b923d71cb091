import { memo, useEffect, useState } from "react";
import { c as useMemoCache } from "react/compiler-runtime";
import { expect, test, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Run, Setup, state, Update } from "vitest-facts";

const name = state("Ada");

/** As the React Compiler writes a component: what depends on no prop or hook is made once. */
function useOnce(make) {
  const cache = useMemoCache(1);
  if (cache[0] === Symbol.for("react.memo_cache_sentinel")) cache[0] = make();
  return cache[0];
}

function Greeting() {
  const [count, setCount] = useState(0);
  const text = useOnce(() => <p>{name.value}</p>);
  return <div onClick={() => setCount(count + 1)}>{text}</div>;
}

const rendered = vi.fn();
function Bystander() {
  useEffect(() => void rendered());
  return null;
}

const App = () => useOnce(() => [<Greeting key="a" />, <Bystander key="b" />]);

<Fact name="a compiled component follows a state, and the others stay memoized">
  <Setup>
    <App />
  </Setup>
  <Update state={name} to="Grace" />
  <Click text="Grace" />
  <Update state={name} to="Joan" />
  <ExpectedOutput selector="p">
    <p>Joan</p>
  </ExpectedOutput>
  <Run>{() => expect(rendered).toHaveBeenCalledOnce()}</Run>
</Fact>;

const Memoized = memo(() => `${useState(() => name.value)[0]}, then ${name.value}`);
const warn = vi.spyOn(console, "error");

<Fact name="a component behind memo() follows a state">
  <Setup>
    <Memoized />
  </Setup>
  <Update state={name} to="Grace" />
  <ExpectedOutput>Ada, then Grace</ExpectedOutput>
  <Run>{() => expect(warn).not.toHaveBeenCalled()}</Run>
</Fact>;

test("a Set, a Map and a Date are frozen copies", () => {
  const key = {};
  const given = { set: new Set([key]), map: new Map([[key, ["a"]]]), date: new Date(5) };
  const { value } = state(given);
  const changes = [
    () => value.set.add(1),
    () => value.set.clear(),
    () => value.map.delete(key),
    () => value.date.setFullYear(2030),
  ];
  for (const change of changes) expect(change).toThrow("The value of a state() is frozen");
  expect(() => value.map.get(key).push("b")).toThrow(TypeError);
  expect(value).toEqual(given);
  expect(value.set.has(key)).toBe(true);
  given.set.clear();
  expect(new Set(value.set).add(1).size).toBe(2);
});

<Fact name="a Date is frozen under fake timers too" fakeTimers>
  <Setup>{null}</Setup>
  <Run>{() => expect(() => state(new Date()).value.setTime(0)).toThrow("frozen")}</Run>
</Fact>;
