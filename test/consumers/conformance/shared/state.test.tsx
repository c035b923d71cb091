import { expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Fill, Run, Setup, state, Update } from "vitest-facts";
import { Counter, Greeting, Mounted, NameField, Shell } from "./components";

const name = state("Ada");
const page = state({ title: "One", rows: [1] });
const isShown = state(true);
const onEnd = vi.fn();

<Fact name="a change renders again without remounting">
  <Setup>
    <Counter />
    <Greeting name={name.value} />
  </Setup>
  <Click role="button" />
  <Update state={name} to="Bob" />
  <ExpectedOutput selector="output, p">
    <output>1</output>
    <p>Hello, Bob</p>
  </ExpectedOutput>
</Fact>;

<Fact name="a change reaches children, below a wrapper" wrapper={Shell}>
  <Setup>
    <Shell>{name.value}</Shell>
  </Setup>
  <ExpectedOutput>
    <main>
      <main>Ada</main>
    </main>
  </ExpectedOutput>
  <Update state={name} to="Bob" />
  <ExpectedOutput>
    <main>
      <main>Bob</main>
    </main>
  </ExpectedOutput>
</Fact>;

<Fact name="a change leaves the rows of another property alone">
  <Setup>
    <h1>{page.at("title").value}</h1>
    {page.at("rows").value.map((row) => (
      <Counter {...({ key: row } as object)} />
    ))}
  </Setup>
  <Click role="button" />
  <Update state={page.at("title")} to="Two" />
  <ExpectedOutput selector="h1, output">
    <h1>Two</h1>
    <output>1</output>
  </ExpectedOutput>
</Fact>;

<Fact name="a condition unmounts">
  <Setup>{isShown.value ? <Mounted onEnd={onEnd} /> : <i>gone</i>}</Setup>
  <Update state={isShown} to={false} />
  <ExpectedOutput>
    <i>gone</i>
  </ExpectedOutput>
  <Run>{() => expect(onEnd).toHaveBeenCalledOnce()}</Run>
</Fact>;

<Fact name="binding works both ways">
  <Setup>
    <NameField {...name.bind("value", "onRename")} />
    <p>{name.value}</p>
  </Setup>
  <Fill role="textbox" value="Bo" />
  <ExpectedOutput selector="p">
    <p>Bo</p>
  </ExpectedOutput>
  <Update state={name} to="Cy" />
  <ExpectedOutput role="textbox">
    <input value="Cy" />
  </ExpectedOutput>
  <Run>{() => expect(name.history).toEqual(["Ada", "", "B", "Bo", "Cy"])}</Run>
</Fact>;

<Fact name="a component may set it while it mounts">
  <Setup>
    <p>{name.value}</p>
    <Mounted onStart={() => name.set("Bob")} />
  </Setup>
  <ExpectedOutput selector="p">
    <p>Bob</p>
  </ExpectedOutput>
</Fact>;
