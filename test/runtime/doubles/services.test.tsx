import { QueryClientContext, useQueryClient } from "@tanstack/react-query";
import { Component, createContext, use, useContext, useEffect, useState } from "react";
import type { ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { mock } from "vitest-mock-extended";
import { Click, ExpectedError, ExpectedOutput, Fact, Facts, Run, Setup } from "vitest-facts";
import { provide, render } from "vitest-facts";
import { failure } from "../../support/failure.ts";

type Children = { children?: ReactNode };
type Mailer = { send(to: string): void };

const Theme = createContext("light");
const User = createContext<string | null>(null);
const Mail = createContext<Mailer | undefined>(undefined);

const Themed = () => <p>{useContext(Theme)}</p>;
const Greeting = () => <p>{useContext(User) ?? "nobody"}</p>;
const Outer = ({ children }: Children) => <main>{children}</main>;
const Inner = ({ children }: Children) => <div title={useContext(Theme)}>{children}</div>;
const Blue = ({ children }: Children) => <Theme value="blue">{children}</Theme>;

<Facts name="wrapper and services" wrapper={Outer} services={[provide(Theme, "dark")]}>
  <Fact name="puts a group's wrapper outside a fact's, which can read services" wrapper={Inner}>
    <Setup>
      <Themed />
    </Setup>
    <ExpectedOutput>
      <main>
        <div title="dark">
          <p>dark</p>
        </div>
      </main>
    </ExpectedOutput>
  </Fact>
  <Facts name="nested" wrapper={Inner}>
    <Fact name="gives wrappers the innermost value too" services={[provide(Theme, "sepia")]}>
      <Setup>
        <Themed />
      </Setup>
      <ExpectedOutput>
        <main>
          <div title="sepia">
            <p>sepia</p>
          </div>
        </main>
      </ExpectedOutput>
    </Fact>
  </Facts>
  <Fact
    name="lets a service beat a provider in the wrapper beside it"
    wrapper={Blue}
    services={[provide(Theme, "red")]}
  >
    <Setup>
      <Themed />
    </Setup>
    <ExpectedOutput selector="p">
      <p>red</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="lets a fact's wrapper beat a group's service" wrapper={Blue}>
    <Setup>
      <Themed />
    </Setup>
    <ExpectedOutput selector="p">
      <p>blue</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="lets a provider in the Setup beat a service">
    <Setup>
      <Blue>
        <Themed />
      </Blue>
    </Setup>
    <ExpectedOutput selector="p">
      <p>blue</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

class Legacy extends Component {
  static contextType = User;
  render() {
    return <p>{String(this.context)}</p>;
  }
}
const Using = () => <p>{use(User)}</p>;
const Consuming = () => <User.Consumer>{(user) => <p>{user}</p>}</User.Consumer>;
const ask = vi.fn(() => "Ada");

<Facts name="fallback" fallback={() => "Ada"}>
  <Fact name="answers useContext, use, a Consumer and contextType">
    <Setup>
      <Greeting />
      <Using />
      <Consuming />
      <Legacy />
    </Setup>
    <ExpectedOutput>
      <p>Ada</p>
      <p>Ada</p>
      <p>Ada</p>
      <p>Ada</p>
    </ExpectedOutput>
  </Fact>
  <Fact
    name="leaves defaults and provided values alone"
    fallback={ask}
    services={[provide(User, "Bo")]}
  >
    <Setup>
      <Themed />
      <Greeting />
    </Setup>
    <ExpectedOutput>
      <p>light</p>
      <p>Bo</p>
    </ExpectedOutput>
    <Run>{() => expect(ask).not.toHaveBeenCalled()}</Run>
  </Fact>
  <Fact name="leaves a provided null alone" services={[provide(User, null)]}>
    <Setup>
      <Greeting />
      <Legacy />
    </Setup>
    <ExpectedOutput>
      <p>nobody</p>
      <p>null</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="tells the inside of a provider from its outside">
    <Setup>
      <User value={null}>
        <Greeting />
      </User>
      <Greeting />
    </Setup>
    <ExpectedOutput>
      <p>nobody</p>
      <p>Ada</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="asks the innermost first" fallback={() => "Cy"}>
    <Setup>
      <Greeting />
    </Setup>
    <ExpectedOutput>
      <p>Cy</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="passes outward on undefined" fallback={() => undefined}>
    <Setup>
      <Greeting />
    </Setup>
    <ExpectedOutput>
      <p>Ada</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="is not asked for a dependency's own reads">
    <Setup>
      <ReadsClient />
    </Setup>
    <ExpectedError message="No QueryClient set" />
  </Fact>
  <Fact name="is asked when project code reads a dependency's context">
    <Setup>
      <p>{String(useContext(QueryClientContext))}</p>
    </Setup>
    <ExpectedOutput>
      <p>Ada</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

function ReadsClient() {
  useQueryClient();
  return null;
}

function Invite() {
  const mailer = useContext(Mail)!;
  const [clicks, setClicks] = useState(0);
  useEffect(() => mailer.send("ada"), [mailer]);
  return <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>;
}
const mocks: Mailer[] = [];

<Fact
  name="keeps one auto-mock for each context"
  fallback={() => mocks[mocks.push(mock<Mailer>()) - 1]}
>
  <Setup>
    <Invite />
  </Setup>
  <Click role="button" />
  <ExpectedOutput>
    <button>1</button>
  </ExpectedOutput>
  <Run>{() => expect(mocks.length).toBe(1)}</Run>
  <Run>{() => expect(mocks[0]!.send).toHaveBeenCalledExactlyOnceWith("ada")}</Run>
</Fact>;

<Fact name="leaves no service or fallback behind">
  <Setup>
    <Themed />
    <Greeting />
  </Setup>
  <ExpectedOutput>
    <p>light</p>
    <p>nobody</p>
  </ExpectedOutput>
</Fact>;

test("render() takes the same props", async () => {
  const context = { wrapper: Outer, services: [provide(Theme, "dark")], fallback: () => "Ada" };
  const { container } = await render(
    () => (
      <>
        <Themed />
        <Greeting />
      </>
    ),
    context,
  );
  expect(container.innerHTML).toBe("<main><p>dark</p><p>Ada</p></main>");
});

test.for([
  [{ wrapper: <Outer /> }, /`wrapper` must be a component.*a JSX element/],
  [{ services: provide(Theme, "dark") }, /`services` must be an array/],
  [{ services: [Theme] }, /`services\[0\]` is an object.*provide\(/],
  [{ fallback: {} }, /`fallback` must be a function/],
  [{ stubs: [Themed] }, /`stubs\[0\]` is the function Themed.*stub\(Chart\)/],
] as const)("refuses a bad context prop: %#", async ([context, message]) => {
  await expect(render(() => null, context as never)).rejects.toThrow(message);
});

test("provide() refuses what is not a context", () => {
  expect(() => provide(undefined as never, 1 as never)).toThrow(/context first.*undefined/);
  expect(() => provide("dark" as never, Theme as never)).toThrow(/context first.*"dark"/);
});

<Fact
  fails
  name={failure("a fallback that throws", "no mock for this")}
  fallback={() => {
    throw new Error("no mock for this");
  }}
>
  <Setup>
    <Greeting />
  </Setup>
  <ExpectedOutput>
    <p>nobody</p>
  </ExpectedOutput>
</Fact>;
