import { useEffect, useState } from "react";
import {
  Click,
  ExpectedError,
  ExpectedOutput,
  Fact,
  Facts,
  Respond,
  Setup,
  WaitFor,
} from "vitest-facts";
import { failure } from "../../support/failure.ts";

const misspelt = undefined;
const rows: string[] = [];
function Broken(): never {
  throw new Error("broken");
}

<Facts name="a value that comes to nothing does not loosen a step">
  {["name", "within", "nth"].map((prop) => (
    <Fact fails name={failure(`an undefined ${prop}`, `\`${prop}\` is undefined`)}>
      <Setup>
        <button>Save</button>
      </Setup>
      <Click role="button" {...{ [prop]: misspelt }} />
      <ExpectedOutput>
        <button>Save</button>
      </ExpectedOutput>
    </Fact>
  ))}
  <Fact fails name={failure("an undefined scope", "`testId` is undefined")}>
    <Setup>{null}</Setup>
    <ExpectedOutput testId={misspelt} />
  </Fact>
  <Fact fails name={failure("an undefined message", "`message` is undefined")}>
    <Setup>
      <Broken />
    </Setup>
    <ExpectedError message={misspelt} />
  </Fact>
  <Fact fails name={failure("a query that finds nothing", "still returns null")}>
    <Setup>{null}</Setup>
    <WaitFor>{({ screen }) => screen.queryByText("Saved")}</WaitFor>
  </Fact>
  <Fact fails name={failure("an empty list under diff:partial", "unexpected <li>")}>
    <Setup>
      <ul>
        <li>a</li>
      </ul>
    </Setup>
    <ExpectedOutput>
      <ul diff:partial>
        {rows.map((row) => (
          <li>{row}</li>
        ))}
      </ul>
    </ExpectedOutput>
  </Fact>
  <Fact
    fails
    name={failure("an undefined attribute under diff:partial", "a[aria-current]: unexpected")}
  >
    <Setup>
      <a aria-current="page" />
    </Setup>
    <ExpectedOutput>
      <a diff:partial aria-current={undefined} />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("an undefined pattern under diff:partial", "a[id]: unexpected")}>
    <Setup>
      <a id="top" />
    </Setup>
    <ExpectedOutput>
      <a diff:partial id:regex={misspelt} />
    </ExpectedOutput>
  </Fact>
  <Fact name="diff:partial holds where those are absent">
    <Setup>
      <ul id="rows" />
    </Setup>
    <ExpectedOutput>
      <ul diff:partial title={undefined}>
        {rows}
      </ul>
    </ExpectedOutput>
  </Fact>
</Facts>;

function Status() {
  const [isDown, setDown] = useState(false);
  useEffect(() => void fetch("/status").then(({ ok }) => setDown(!ok)), []);
  return isDown && <p role="alert">Down</p>;
}
const slowly = (status) => () =>
  new Promise((resolve) => setTimeout(resolve, 5, new Response(null, { status })));

<Facts name="expecting no match waits for the answers that are on their way">
  <Fact name="and holds if they bring none">
    <Respond get="/status">{slowly(200)}</Respond>
    <Setup>
      <Status />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>
  <Fact fails name={failure("an answer that brings a match", 'unexpected <p role="alert">')}>
    <Respond get="/status">{slowly(500)}</Respond>
    <Setup>
      <Status />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>
</Facts>;

<Facts name="an expected error does not excuse the check that it cut short">
  <Fact fails name={failure("an error while the check waits", "broken")}>
    <Setup>
      <button onClick={() => setTimeout(Broken, 500)} />
    </Setup>
    <Click role="button" />
    <ExpectedOutput timeout={2000}>
      <p>never</p>
    </ExpectedOutput>
    <ExpectedError message="broken" />
  </Fact>
  <Fact fails name={failure("an error of the expectation itself", "broken")}>
    <Setup>
      <b />
    </Setup>
    <ExpectedOutput>
      <Broken />
    </ExpectedOutput>
    <ExpectedError />
  </Fact>
</Facts>;
