import { expect, test, vi } from "vitest";
import {
  AdvanceTime,
  Choose,
  Click,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  render,
  Respond,
  Run,
  Setup,
  Unmount,
  type Tools,
} from "vitest-facts";
import {
  AutoFocus,
  Bubbles,
  Clock,
  Counter,
  Dialog,
  Form,
  Greeting,
  Labelled,
  Mounted,
  Ready,
  User,
} from "./components";
import { failure } from "./failure";

const onEnd = vi.fn();

<Facts name="output">
  <Fact name="matches">
    <Setup>
      <Greeting name="Ada" />
    </Setup>
    <ExpectedOutput>
      <p>Hello, Ada</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("on other text", "Hello, Bob", "Hello, Ada")}>
    <Setup>
      <Greeting name="Ada" />
    </Setup>
    <ExpectedOutput>
      <p>Hello, Bob</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="takes several roots, text and directives">
    <Setup>
      <Greeting name="Ada" />
      and
      <b id="a" title="t">
        more
      </b>
    </Setup>
    <ExpectedOutput>
      <p diff:ignoreChildren />
      and
      {["more"].map((text) => (
        <b id:ignore title:regex="t|u">
          {text}
        </b>
      ))}
    </ExpectedOutput>
  </Fact>
  <Fact name="is empty for an empty Setup">
    <Setup>{null}</Setup>
    <ExpectedOutput />
  </Fact>
  <Fact name="has a first render, before effects">
    <Setup>
      <Ready />
    </Setup>
    <ExpectedOutput firstRender>
      <p>starting</p>
    </ExpectedOutput>
    <ExpectedOutput>
      <p>ready</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="has portals after the main tree">
    <Setup>
      <Dialog />
    </Setup>
    <Click role="button" name="Open" />
    <ExpectedOutput>
      <button>Open</button>
      <div>
        <p role="dialog">Sure?</p>
      </div>
    </ExpectedOutput>
  </Fact>
  <Fact name="is left clean by the fact before">
    <Setup>{null}</Setup>
    <Run>{() => expect(document.body.textContent?.trim()).toBe("")}</Run>
  </Fact>
  <Fact name="names generated ids">
    <Setup>
      <Labelled />
    </Setup>
    <ExpectedOutput html='<label for:ref="city">City</label><input id:ref="city">' />
  </Fact>
</Facts>;

<Facts name="a component in an expectation">
  <Fact name="is rendered">
    <Setup>
      <div>
        <p>Hello, Ada</p>
        <p>Hello, Bob</p>
      </div>
    </Setup>
    <ExpectedOutput>
      <div>
        {["Ada", "Bob"].map((name) => (
          <Greeting name={name} />
        ))}
      </div>
    </ExpectedOutput>
  </Fact>
  <Fact name="runs its effects, and has ids of its own">
    <Setup>
      <Ready />
      <Labelled />
    </Setup>
    <ExpectedOutput>
      <Ready />
      <Labelled />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("when it differs", "Hello, Bob")}>
    <Setup>
      <Greeting name="Ada" />
    </Setup>
    <ExpectedOutput>
      <Greeting name="Bob" />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("when the page is empty", "Hello, Bob")}>
    <Setup>{null}</Setup>
    <ExpectedOutput>
      <Greeting name="Bob" />
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="steps">
  <Fact name="click, and flush what that causes">
    <Setup>
      <Counter />
    </Setup>
    <Click role="button" name="Add" double />
    <Run>{({ screen }: Tools) => expect(screen.getByRole("status").textContent).toBe("2")}</Run>
  </Fact>
  <Fact name="fill in a form">
    <Setup>
      <Form />
    </Setup>
    <Choose label="Size" option="Large" />
    <Click label="Gift" />
    <Fill label="Name" value="Ada {L}" />
    <Press keys="Enter" />
    <ExpectedOutput role="status">
      <output>Ada {"{L}"}, l, true</output>
    </ExpectedOutput>
  </Fact>
  <Fact name="see the focus that an effect moved">
    <Setup>
      <AutoFocus />
    </Setup>
    <ExpectedFocus role="textbox" />
  </Fact>
  <Fact name="unmount">
    <Setup>
      <Mounted onEnd={onEnd} />
    </Setup>
    <Run>{() => expect(onEnd).not.toHaveBeenCalled()}</Run>
    <Unmount />
    <Run>{() => expect(onEnd).toHaveBeenCalledOnce()}</Run>
    <ExpectedOutput />
  </Fact>
  <Fact name="move fake timers" fakeTimers>
    <Setup>
      <Clock />
    </Setup>
    <AdvanceTime ms={2999} />
    <ExpectedOutput>
      <time>2</time>
    </ExpectedOutput>
  </Fact>
  <Fact name="reach each handler while the clock stands still" fakeTimers>
    <Setup>
      <Bubbles />
    </Setup>
    <Click role="button" />
    <ExpectedOutput role="button">
      <button>inner outer</button>
    </ExpectedOutput>
  </Fact>
  <Fact name="hold a request until its Respond">
    <Setup>
      <User id={7} />
    </Setup>
    <ExpectedOutput>
      <p>Loading</p>
    </ExpectedOutput>
    <Respond get="/api/users/:id" json={{ name: "Ada" }} />
    <ExpectedOutput>
      <p>Ada</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

test("render() serves a plain test", async () => {
  const { screen, user, container, unmount } = await render(() => <Counter />);
  await user.click(screen.getByRole("button"));
  expect(container.innerHTML).toBe("<div><button>Add</button><output>1</output></div>");
  await unmount();
  expect(container.innerHTML).toBe("");
});
