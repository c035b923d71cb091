import { createContext, use, useContext, useEffect, useId, useLayoutEffect, useState } from "react";
import { createPortal } from "react-dom";
import { ExpectedFocus, ExpectedOutput, Fact, Facts, provide, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

function Late({ ms }) {
  const [text, setText] = useState("waiting");
  useEffect(() => void setTimeout(() => setText("done"), ms), []);
  return <p>{text}</p>;
}

function Measured() {
  const [width, setWidth] = useState("unknown");
  useLayoutEffect(() => setWidth("wide"), []);
  return <p>{width}</p>;
}

const List = () => (
  <ul>
    <li>a</li> <li>b</li>
  </ul>
);
const Toast = ({ children }) => createPortal(<output>{children}</output>, document.body);
const never = new Promise(() => {});
const Stuck = () => use(never);

<Facts name="waiting">
  <Fact name="sees a later render">
    <Setup>
      <Late ms={40} />
    </Setup>
    <ExpectedOutput>
      <p>done</p>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure("a state that comes too late", /<ExpectedOutput> on line \d+/, "waiting", "done")}
  >
    <Setup>
      <Late ms={60_000} />
    </Setup>
    <ExpectedOutput>
      <p>done</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a Setup that suspends is not empty output", "<Suspense")}>
    <Setup>
      <Stuck />
    </Setup>
    <ExpectedOutput />
  </Fact>
</Facts>;

<Facts name="scope">
  <Fact name="has portals after the main tree">
    <Setup>
      <Toast>Saved</Toast>
      <main />
    </Setup>
    <ExpectedOutput>
      <main />
      <output>Saved</output>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a portal that is not expected", "output")}>
    <Setup>
      <Toast>Saved</Toast>
      <main />
    </Setup>
    <ExpectedOutput>
      <main />
    </ExpectedOutput>
  </Fact>
  <Fact name="is the matches of a locator, in order">
    <Setup>
      <List />
    </Setup>
    <ExpectedOutput selector="li">
      <li>a</li>
      <li>b</li>
    </ExpectedOutput>
    <ExpectedOutput role="listitem" nth={1}>
      <li>b</li>
    </ExpectedOutput>
    <ExpectedOutput selector="table" />
  </Fact>
  <Fact fails name={failure("a locator that matches nothing", "Nothing matches", "<ul>")}>
    <Setup>
      <List />
    </Setup>
    <ExpectedOutput selector="ol">
      <ol />
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="firstRender">
  <Fact name="compares the first commit, also after later ones">
    <Setup>
      <Measured />
    </Setup>
    <ExpectedOutput>
      <p>wide</p>
    </ExpectedOutput>
    <ExpectedOutput firstRender>
      <p>unknown</p>
    </ExpectedOutput>
    <ExpectedOutput firstRender text="unknown">
      <p>unknown</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a later commit", "unknown", "wide")}>
    <Setup>
      <Measured />
    </Setup>
    <ExpectedOutput firstRender>
      <p>wide</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="html">
  <Fact name="takes pasted markup">
    <Setup>
      <List />
    </Setup>
    <ExpectedOutput html={"<ul>\n  <li>a\n  <li>b\n</ul>"} />
  </Fact>
  <Fact fails name={failure("other markup", '"c"')}>
    <Setup>
      <List />
    </Setup>
    <ExpectedOutput html="<ul><li>a<li>c</ul>" />
  </Fact>
  <Fact fails name={failure("no string", "`html` must be a string")}>
    <Setup>{null}</Setup>
    <ExpectedOutput html={undefined} />
  </Fact>
  <Fact fails name={failure("a misspelt directive", "diff:ignore")}>
    <Setup>
      <List />
    </Setup>
    <ExpectedOutput html={String("<ul diff:ignor></ul>")} />
  </Fact>
</Facts>;

const Unit = createContext("kg");
const Weight = ({ value }) => (
  <b>
    {value} {useContext(Unit)}
  </b>
);
const Row = () => (
  <tr>
    <td>1</td>
  </tr>
);
const Dot = () => <circle r="1" />;
const Frame = ({ children }) => (
  <main>
    {children}
    <Toast>Ready</Toast>
  </main>
);
function Field() {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>Name</label>
      <input id={id} autoFocus />
    </>
  );
}

<Facts name="a component in an expectation">
  <Fact
    name="has the services, without the markup of the wrapper"
    wrapper={Frame}
    services={[provide(Unit, "lb")]}
  >
    <Setup>
      <b>2 lb</b>
    </Setup>
    <ExpectedOutput>
      <main>
        <Weight value={2} />
      </main>
      <output>Ready</output>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("other props", "2 kg", "3 kg")}>
    <Setup>
      <Weight value={2} />
    </Setup>
    <ExpectedOutput>
      <Weight value={3} />
    </ExpectedOutput>
  </Fact>
  <Fact name="may be a row, or part of a drawing">
    <Setup>
      <table>
        <tbody>
          <Row />
        </tbody>
      </table>
      <svg>
        <Dot />
      </svg>
    </Setup>
    <ExpectedOutput>
      <table>
        <tbody>
          <Row />
        </tbody>
      </table>
      <svg>
        <Dot />
      </svg>
    </ExpectedOutput>
  </Fact>
  <Fact name="brings its portals">
    <Setup>
      <Toast>Saved</Toast>
      <hr />
    </Setup>
    <ExpectedOutput>
      <Toast>Saved</Toast>
      <hr />
    </ExpectedOutput>
  </Fact>
  <Fact name="has generated ids of its own, and leaves the focus alone">
    <Setup>
      <Field />
    </Setup>
    <ExpectedOutput>
      <Field />
    </ExpectedOutput>
    <ExpectedFocus label="Name" />
  </Fact>
  <Fact fails name={failure("one that suspends", "suspends")}>
    <Setup>{null}</Setup>
    <ExpectedOutput>
      <Stuck />
    </ExpectedOutput>
  </Fact>
</Facts>;
