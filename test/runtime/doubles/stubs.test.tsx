import { Button } from "@headlessui/react";
import React, { Children, cloneElement, Component, createElement, createRef } from "react";
import { forwardRef, lazy, memo, StrictMode, Suspense, useState } from "react";
import type { ReactElement, ReactNode } from "react";
import { afterEach, expect, test, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Run, Setup, Update } from "vitest-facts";
import { render, spy, state, stub } from "vitest-facts";
import { failure } from "../../support/failure.ts";

type Props = { title: string };

const Plain = ({ title }: Props) => <p>{title}</p>;
class Classy extends Component<Props> {
  render() {
    return <p>{this.props.title}</p>;
  }
}
const Memo = memo(({ title }: Props) => <p>{title}</p>);
const Forward = forwardRef<HTMLParagraphElement, Props>(({ title }, ref) => (
  <p ref={ref}>{title}</p>
));
const Lazy = lazy(async () => ({ default: Plain }));
const MemoOfPlain = memo(Plain);
const Deep = ({ children }: { children(): ReactNode }) => <Suspense>{children()}</Suspense>;
const standIn = ({ title }: Props) => <i>{title}</i>;

const errors = vi.spyOn(console, "error");
afterEach(() => expect(errors.mock.calls.splice(0)).toEqual([]));

for (const [kind, Real] of Object.entries({ Plain, Classy, Memo, Forward, Lazy })) {
  const stubbed = stub(Real, standIn);
  const watched = spy(Real);
  <Facts name={kind}>
    <Fact name="is stubbed" stubs={[stubbed]}>
      <Setup>
        <Deep>{() => <Real title="a" />}</Deep>
      </Setup>
      <ExpectedOutput>
        <i>a</i>
      </ExpectedOutput>
      <Run>{() => expect(stubbed.calls).toEqual([{ title: "a" }])}</Run>
    </Fact>
    <Fact name="is spied on" stubs={[watched]}>
      <Setup>
        <Deep>{() => <Real title="a" />}</Deep>
      </Setup>
      <ExpectedOutput>
        <p>a</p>
      </ExpectedOutput>
      <Run>{() => expect([watched.calls, stubbed.calls]).toEqual([[{ title: "a" }], []])}</Run>
    </Fact>
    <Fact name="is real again">
      <Setup>
        <Deep>{() => <Real title="a" />}</Deep>
      </Setup>
      <ExpectedOutput>
        <p>a</p>
      </ExpectedOutput>
    </Fact>
  </Facts>;
}

const plain = stub(Plain, standIn);
const early = <Plain title="early" />;
const title = state("a");
const { createElement: h } = React;
const Cloning = ({ children }: { children: ReactElement<Props> }) =>
  cloneElement(children, { title: "cloned" });

<Facts name="a stub" stubs={[plain]}>
  <Fact name="reaches through memo() and lazy()">
    <Setup>
      <Deep>
        {() => (
          <>
            <MemoOfPlain title="a" />
            <Lazy title="b" />
          </>
        )}
      </Deep>
    </Setup>
    <ExpectedOutput>
      <i>a</i>
      <i>b</i>
    </ExpectedOutput>
  </Fact>
  <Fact name="reaches createElement under any name, and a key after a spread">
    <Setup>
      {createElement(Plain, { title: "a" })}
      {React.createElement(Plain, { title: "b" })}
      {h(Plain, { title: "c" })}
      <Plain {...{ title: "d" }} key="d" />
    </Setup>
    <ExpectedOutput>
      <i>a</i>
      <i>b</i>
      <i>c</i>
      <i>d</i>
    </ExpectedOutput>
  </Fact>
  <Fact name="reaches an element that was made as its module loaded, and a clone">
    <Setup>
      {early}
      <Cloning>
        <Plain title="a" />
      </Cloning>
    </Setup>
    <ExpectedOutput>
      <i>early</i>
      <i>cloned</i>
    </ExpectedOutput>
  </Fact>
  <Fact name="records each commit once, also in StrictMode" wrapper={StrictMode}>
    <Setup>
      <Plain title={title.value} />
    </Setup>
    <Update state={title} to="b" />
    <Run>
      {() =>
        expect([plain.calls, plain.props]).toEqual([
          [{ title: "a" }, { title: "b" }],
          { title: "b" },
        ])
      }
    </Run>
  </Fact>
  <Fact name="does not record the renders of an expectation">
    <Setup>
      <Plain title="a" />
    </Setup>
    <ExpectedOutput>
      <Plain title="a" />
    </ExpectedOutput>
    <Run>{() => expect(plain.calls).toHaveLength(1)}</Run>
  </Fact>
  <Fact
    name="yields to an inner one, which renders nothing without a function"
    stubs={[stub(Plain)]}
  >
    <Setup>
      <Plain title="a" />
    </Setup>
    <ExpectedOutput />
  </Fact>
  <Fact
    name="may render the real component"
    stubs={[
      stub(Plain, (props) => (
        <div>
          <Plain {...props} />
        </div>
      )),
    ]}
  >
    <Setup>
      <Plain title="a" />
    </Setup>
    <ExpectedOutput>
      <div>
        <p>a</p>
      </div>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("props before a render", /stub\(Plain\) has no `props`.*WaitFor/)}>
    <Setup>
      <hr />
    </Setup>
    <Run>{() => plain.props}</Run>
  </Fact>
</Facts>;

function Counter({ title }: Props) {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {title}
      {count}
    </button>
  );
}
const Tree = ({ depth }: { depth: number }) => <b>{depth > 0 && <Tree depth={depth - 1} />}</b>;
const Tab = Object.assign(() => null, { role: "tab" });
const Roles = ({ children }: { children: ReactElement }) =>
  Children.map(children, (child) => <p>{(child.type as typeof Tab).role}</p>);
const tree = spy(Tree);
const memoized = spy(Memo);
const button = stub(Button, () => <i />);
const element = createRef<HTMLParagraphElement>();
const instance = createRef<Classy>();

<Facts name="stand-ins">
  <Fact
    name="keep the state of the real component and of a stub"
    stubs={[spy(Counter), stub(Plain, Counter)]}
  >
    <Setup>
      <Counter title={title.value} />
      <Plain title={title.value} />
    </Setup>
    <Click role="button" nth={0} />
    <Click role="button" nth={1} />
    <Update state={title} to="b" />
    <ExpectedOutput>
      <button>b1</button>
      <button>b1</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="pass refs on" stubs={[spy(Forward), spy(Classy)]}>
    <Setup>
      <Forward title="a" ref={element} />
      <Classy title="b" ref={instance} />
    </Setup>
    <Run>
      {() =>
        expect([element.current?.tagName, instance.current]).toEqual(["P", expect.any(Classy)])
      }
    </Run>
  </Fact>
  <Fact name="skip the renders that memo() skips" stubs={[memoized]}>
    <Setup>
      {title.value}
      <Memo title="a" />
    </Setup>
    <Update state={title} to="b" />
    <Run>{() => expect(memoized.calls).toHaveLength(1)}</Run>
  </Fact>
  <Fact name="see each level of a recursive component" stubs={[tree]}>
    <Setup>
      <Tree depth={2} />
    </Setup>
    <Run>{() => expect(tree.calls.map(({ depth }) => depth)).toEqual([2, 1, 0])}</Run>
  </Fact>
  <Fact name="keep a component's static marks" stubs={[spy(Tab)]}>
    <Setup>
      <Roles>
        <Tab />
      </Roles>
    </Setup>
    <ExpectedOutput>
      <p>tab</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="replace a dependency's component" stubs={[button]}>
    <Setup>
      <Button disabled />
    </Setup>
    <ExpectedOutput>
      <i />
    </ExpectedOutput>
    <Run>{() => expect(button.props).toEqual({ disabled: true })}</Run>
  </Fact>
  <Fact name="are gone from an element that outlives its fact">
    <Setup>{early}</Setup>
    <ExpectedOutput>
      <p>early</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("props of an unlisted stub", "not in this fact's `stubs`")}>
    <Setup>
      <Plain title="a" />
    </Setup>
    <Run>{() => plain.props}</Run>
  </Fact>
</Facts>;

test("render() takes stubs", async () => {
  const { container } = await render(() => <Plain title="a" />, { stubs: [plain] });
  expect([container.innerHTML, plain.props]).toEqual(["<i>a</i>", { title: "a" }]);
});

test("bad input is refused", () => {
  expect(() => stub(undefined as never)).toThrow(/stub\(\) takes a component.*undefined/);
  expect(() => spy(early as never)).toThrow(/spy\(\) takes a component.*a JSX element/);
  expect(() => stub("div" as never)).toThrow(/takes a component.*"div"/);
  expect(() => stub(Plain, early as never)).toThrow(/takes a function second/);
  expect(() => plain.props).toThrow(/while a fact runs/);
});
