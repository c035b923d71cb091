import { For, type JSX, type ParentProps } from "solid-js";
import { Dynamic } from "solid-js/web";
import { expect, test, vi } from "vitest";
import {
  Click,
  ExpectedOutput,
  Fact,
  render,
  Run,
  Setup,
  spy,
  state,
  stub,
  Update,
} from "vitest-facts";
import { Chart, Counter, Mounted, Shell } from "./components";

<Fact name="a stub reaches Dynamic" stubs={[stub(Chart, (props) => <i>{props.title}</i>)]}>
  <Setup>
    <Dynamic component={Chart} title="Sales" />
  </Setup>
  <ExpectedOutput>
    <i>Sales</i>
  </ExpectedOutput>
</Fact>;

<Fact name="a stub renders children" stubs={[stub(Shell, (props) => <b>{props.children}</b>)]}>
  <Setup>
    <Shell>
      <Chart title="Sales" />
    </Shell>
  </Setup>
  <ExpectedOutput>
    <b>
      <figure>Sales</figure>
    </b>
  </ExpectedOutput>
</Fact>;

const Card = (props: ParentProps<{ size: number; icon: JSX.Element }>) => (
  <div>
    {props.icon}
    {props.children}
  </div>
);
const card = spy(Card);
const onStart = vi.fn();

<Fact name="recording props renders none of them again" stubs={[card]}>
  <Setup>
    <Card size={2} icon={<Mounted onStart={onStart} />}>
      <Mounted onStart={onStart} />
    </Card>
  </Setup>
  <Run>{() => expect(card.calls).toEqual([{ size: 2 }])}</Run>
  <Run>{() => expect(onStart).toHaveBeenCalledTimes(2)}</Run>
</Fact>;

const rows = state([{ id: 1 }]);

<Fact name="For keeps the rows that a change kept">
  <Setup>
    <For each={rows.value}>{() => <Counter />}</For>
  </Setup>
  <Click role="button" />
  <Update state={rows} to={[...rows.value, { id: 2 }]} />
  <ExpectedOutput role="status">
    <output>1</output>
    <output>0</output>
  </ExpectedOutput>
</Fact>;

<Fact name="a component in an expectation takes children">
  <Setup>
    <main>
      <p class="a b">Hi</p>
    </main>
  </Setup>
  <ExpectedOutput>
    <Shell>
      <p classList={{ b: true, a: true }}>Hi</p>
    </Shell>
  </ExpectedOutput>
</Fact>;

const isShown = state(true);

test("render() follows a state that its JSX reads", async () => {
  const { container } = await render(() => <>{isShown.value ? <i /> : <b />}</>);
  isShown.set(false);
  expect(container.innerHTML).toBe("<b></b>");
});
