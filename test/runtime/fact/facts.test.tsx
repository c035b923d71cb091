import { describe, expect, test, vi } from "vitest";
import { ExpectedOutput, Fact, Facts, Run, Setup } from "vitest-facts";
import * as facts from "vitest-facts";
import { failure } from "../../support/failure.ts";
import { greeting } from "./greeting.ts";

vi.mock("./greeting.ts", () => ({ greeting: () => "Mocked" }));

const Badge = ({ tone, children }) => (
  <span role="status" className={`badge badge-${tone}`}>
    {children}
  </span>
);

<Fact name="stands at the top level">
  <Setup>
    <Badge tone="ok">Paid</Badge>
  </Setup>
  <ExpectedOutput>
    <span class="badge-ok badge" role="status">
      Paid
    </span>
  </ExpectedOutput>
</Fact>;

<>
  <facts.Fact name="stands in a fragment, under a namespace">
    <facts.Setup>a</facts.Setup>
    <facts.ExpectedOutput>a</facts.ExpectedOutput>
  </facts.Fact>
  <Fact name="sees what vi.mock put in place">
    <Setup>{greeting()}</Setup>
    <ExpectedOutput>Mocked</ExpectedOutput>
  </Fact>
</>;

describe("beside plain tests", () => {
  const ran = [];
  for (const tone of ["ok", "late"]) {
    <Fact name={`runs in a loop: ${tone}`}>
      <Setup>
        <Badge tone={tone} />
      </Setup>
      <ExpectedOutput>
        <span role="status" class={`badge badge-${tone}`} />
      </ExpectedOutput>
      <Run>{() => ran.push(tone)}</Run>
    </Fact>;
  }

  test("ran each round of the loop", () => expect(ran).toEqual(["ok", "late"]));
});

<Facts name="a group">
  <Fact>
    <Setup>
      <Badge tone="ok" />
    </Setup>
    <Run>{() => expect(expect.getState().currentTestName).toBe("a group > Badge")}</Run>
  </Fact>
  <Fact name="evaluates its Setup when it runs">
    <Setup>{expect.getState().currentTestName}</Setup>
    <ExpectedOutput>{"a group > evaluates its Setup when it runs"}</ExpectedOutput>
  </Fact>
</Facts>;

describe.concurrent("under concurrency", () => {
  for (const name of ["first", "second", "third"]) {
    <Fact name={`${name} has the page to itself`}>
      <Setup>{name}</Setup>
      <Run>{() => new Promise((resolve) => setTimeout(resolve, 5))}</Run>
      <Run>{() => expect(document.body.textContent).toBe(name)}</Run>
    </Fact>;
  }
});

<Fact fails name={failure("an unknown prop in a spread", "no prop `selecter`", "`selector`")}>
  <Setup>a</Setup>
  <ExpectedOutput {...{ selecter: "p" }} />
</Fact>;
