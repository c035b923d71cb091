import { afterEach, beforeEach, describe, expect, vi } from "vitest";
import {
  Click,
  ExpectedCall,
  ExpectedElement,
  Fact,
  Facts,
  Run,
  Setup,
  spy,
  stub,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

// Nothing clears this mock between the facts.
const saved = vi.fn();
const saveTwice = () => {
  saved("a");
  saved({ tags: new Set(["b"]) }, 2);
};
const last = [{ tags: new Set(["b"]) }, 2];

const Chart = ({ title }: { title: string }) => <i>{title}</i>;
const stubbed = stub(Chart);
const spied = spy(Chart);

<Facts name="ExpectedCall">
  {[
    {},
    { times: 2 },
    { args: last },
    { args: [expect.anything(), 2] },
    { calls: [["a"], last] },
  ].map((props, row) => (
    <Fact name={`row ${row} holds`}>
      <Setup>
        <button onClick={saveTwice} />
      </Setup>
      <ExpectedCall fn={saved} times={0} />
      <Click role="button" />
      <ExpectedCall fn={saved} {...props} />
    </Fact>
  ))}
  {[
    {
      props: { times: 1 },
      says: 'Expected 1 call, but this fact made 2 calls:\n  ("a")\n  ({ tags: Set(["b"]) }, 2)',
    },
    { props: { times: 3 }, says: "Expected 3 calls" },
    { props: { times: 0 }, says: "Expected no calls" },
    { props: { args: ["a"] }, says: 'the latest call to be ("a")' },
    { props: { args: [] }, says: "the latest call to be ()" },
    { props: { args: [{ tags: new Set(["c"]) }, 2] }, says: 'Set(["c"])' },
    { props: { times: 2, args: [last[0]] }, says: '["b"]) }), but' },
    { props: { calls: [last, ["a"]] }, says: "Expected 2 calls ({" },
    { props: { calls: [["a"]] }, says: 'Expected 1 call ("a")' },
    { props: { args: "a" }, says: "the list of arguments" },
    { props: { calls: ["a"] }, says: "for each call" },
    { props: { times: 1.5 }, says: "a whole number" },
    { props: { times: undefined }, says: "`times` is undefined" },
    { props: { times: 0, args: [] }, says: "there are no `args`" },
    { props: { fn: saveTwice }, says: "must be a vi.fn()" },
    { props: { fn: stubbed, times: 0 }, says: "not in this fact's `stubs`" },
  ].map(({ props, says }, row) => (
    <Fact fails name={failure(`row ${row}`, says)}>
      <Setup>
        <button onClick={saveTwice} />
      </Setup>
      <Click role="button" />
      <ExpectedCall fn={saved} {...props} timeout={0} />
    </Fact>
  ))}
  <Fact
    fails
    name={failure("only earlier facts have called", "but this fact made none", "The page:")}
  >
    <Setup>
      <button />
    </Setup>
    <ExpectedCall fn={saved} timeout={0} />
  </Fact>
  <Fact fails name={failure("a second call follows shortly", "made 2 calls")}>
    <Setup>
      <button onClick={() => (saved(), setTimeout(saved, 100))} />
    </Setup>
    <Click role="button" />
    <ExpectedCall fn={saved} times={1} timeout={0} />
  </Fact>
  <Fact name="waits for a call, also after the mock was cleared">
    <Setup>
      <button onClick={() => setTimeout(saved, 20, "late")} />
    </Setup>
    <Run>{() => void saved.mockClear()}</Run>
    <Click role="button" />
    <ExpectedCall fn={saved} args={["late"]} />
  </Fact>
  <Fact name="leaves the count of assertions alone">
    <Setup>
      <button onClick={saveTwice} />
    </Setup>
    <Click role="button" />
    <ExpectedCall fn={saved} args={last} />
    <Run>{() => expect.assertions(0)}</Run>
  </Fact>
  {[stubbed, spied].map((chart, row) => (
    <Fact name={`takes the renders of double ${row} as calls`} stubs={[chart]}>
      <Setup>
        <Chart title="Sales" />
      </Setup>
      <ExpectedCall fn={chart} calls={[[{ title: "Sales" }]]} />
    </Fact>
  ))}
</Facts>;

describe("a failure with arguments", () => {
  let errors;
  afterEach(({ task }) => void (errors ??= task.result?.errors));
  <Fact fails name="fails">
    <Setup>
      <button onClick={() => saved({ id: 1, title: "Tea" })} />
    </Setup>
    <Click role="button" />
    <ExpectedCall fn={saved} args={[{ id: expect.any(Number), title: "Jam" }]} timeout={0} />
  </Fact>;
  <Fact name="has a diff">
    <Setup />
    <Run>{() => expect(errors[0].diff).toMatch(/- +"title": "Jam".*\n.*\+ +"title": "Tea"/)}</Run>
  </Fact>;
});

describe("a Run above the Setup", () => {
  let user;
  beforeEach(() => void (user = undefined));
  <Fact name="prepares it, and may spy on a function">
    <Run>
      {async () => {
        user = await Promise.resolve({ name: "Ada", greet() {} });
        vi.spyOn(user, "greet");
      }}
    </Run>
    <Setup>
      <button onClick={() => user.greet()}>{user.name}</button>
    </Setup>
    <ExpectedElement role="button">Ada</ExpectedElement>
    <Click role="button" />
    <ExpectedCall fn={user.greet} args={[]} />
  </Fact>;
  <Fact fails name={failure("its error", "No login")}>
    <Run>{() => Promise.reject(new Error("No login"))}</Run>
    <Setup>Ada</Setup>
    <ExpectedElement text="Ada" />
  </Fact>;
});
