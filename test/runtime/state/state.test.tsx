import { memo, useEffect } from "react";
import { beforeEach, expect, test } from "vitest";
import {
  Click,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Run,
  Setup,
  Unmount,
  Update,
  state,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

interface Bound {
  value: string;
  onChange(next: string): void;
}
const Field = ({ value, onChange }: Bound) => (
  <input value={value} onChange={(event) => onChange(event.target.value)} />
);
const Parent = memo((props: Bound) => (
  <fieldset>
    <Field {...props} />
  </fieldset>
));
function Clamped({ value, onChange }: { value: number; onChange(next: number): void }) {
  useEffect(() => {
    if (value > 10) onChange(10);
  }, [value, onChange]);
  return <output>{value}</output>;
}
function Child({ name }: { name: string }) {
  useEffect(() => {
    log.push(`+${name}`);
    return () => void log.push(`-${name}`);
  }, [name]);
  return <li>{name}</li>;
}
const Sorter = ({ items }: { items: string[] }) => <p>{items.sort().join()}</p>;

const log: string[] = [];
beforeEach(() => void (log.length = 0));
const order = state({
  customer: { name: "Ada", address: { city: "Bath" } },
  lines: [{ count: 1 }, { count: 2 }],
  gift: false,
});
const name = order.at("customer").at("name");
const level = state(5);
const names = state(["b", "a"]);

<Facts name="state()">
  <Fact name="re-renders a chain of components, and other markup">
    <Setup>
      <Parent {...name.bind()} />
      <p>{order.value.customer.name}</p>
    </Setup>
    <Fill role="textbox" value="Bo" />
    <ExpectedOutput>
      <fieldset>
        <input value="Bo" />
      </fieldset>
      <p>Bo</p>
    </ExpectedOutput>
    <Run>{() => expect(name.history).toEqual(["Ada", "", "B", "Bo"])}</Run>
  </Fact>
  <Fact name="starts afresh in each fact">
    <Setup>
      <p>{name.value}</p>
    </Setup>
    <ExpectedOutput>
      <p>Ada</p>
    </ExpectedOutput>
    <Run>{() => expect(order.history).toHaveLength(1)}</Run>
  </Fact>
  <Fact name="copies only the path that is set">
    <Setup>
      <p />
    </Setup>
    <Update state={order.at("lines").at(1).at("count")} to={3} />
    <Run>
      {() => {
        const [first] = order.history;
        expect(order.value.lines).toEqual([{ count: 1 }, { count: 3 }]);
        expect(first?.lines[1]).toEqual({ count: 2 });
        expect(order.value.lines[0]).toBe(first?.lines[0]);
        expect(order.value.customer).toBe(first?.customer);
        expect(name.history).toEqual(["Ada"]);
      }}
    </Run>
  </Fact>
  <Fact name="shows a value that bounces back">
    <Setup>
      <Clamped {...level.bind()} />
    </Setup>
    <Update state={level} to={99} />
    <ExpectedOutput>
      <output>10</output>
    </ExpectedOutput>
    <Run>{() => expect(level.history).toEqual([5, 99, 10])}</Run>
  </Fact>
  <Fact name="binds other props, and reads booleans and numbers from events">
    <Setup>
      <input type="checkbox" {...order.at("gift").bind("checked")} />
      <input type="number" {...level.bind()} />
    </Setup>
    <Click role="checkbox" />
    <Fill role="spinbutton" value="12" />
    <Run>{() => expect([order.value.gift, level.value]).toEqual([true, 12])}</Run>
  </Fact>
  <Fact name="removes one child, and Unmount the rest">
    <Setup>
      {names.value.map((item) => (
        <Child key={item} name={item} />
      ))}
    </Setup>
    <Update state={names} to={["a"]} />
    <Run>{() => expect(log).toEqual(["+b", "+a", "-b"])}</Run>
    <Unmount />
    <Run>{() => expect(log).toEqual(["+b", "+a", "-b", "-a"])}</Run>
    <ExpectedOutput />
  </Fact>
  <Fact fails name={failure("a component mutates its props", /read.only/)}>
    <Setup>
      <Sorter items={names.value} />
    </Setup>
    <ExpectedOutput>
      <p>a,b</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("updating a value", "and not its `value`")}>
    <Setup>
      <p />
    </Setup>
    <Update state={level.value as never} to={1} />
    <Run>{() => {}}</Run>
  </Fact>
  <Fact fails name={failure("unmounting twice", "already unmounted")}>
    <Setup>
      <p />
    </Setup>
    <Unmount />
    <Unmount />
    <ExpectedOutput />
  </Fact>
</Facts>;

test("freezes a copy, and keeps what is not plain data", () => {
  const given = { tags: ["a"], where: new URL("http://localhost"), icon: <i />, self: {} };
  given.self = given;
  const { value } = state(given);
  expect([Object.isFrozen(value.tags), Object.isFrozen(given.tags)]).toEqual([true, false]);
  expect(value.where).toBe(given.where);
  expect(value.icon).toBe(given.icon);
  expect(value.self).toBe(value);
});

test("says where a path is missing", () => {
  const empty = state<{ user: { name: string } }>({ user: null as never });
  expect(() => empty.at("user").at("name").set("Ada")).toThrow("Set its parent instead");
});
