import { useEffect, useState } from "react";
import { test } from "vitest";
import { Choose, Click, ExpectedOutput, Fact, Facts, Fill, Press, Setup } from "vitest-facts";

function Order() {
  const [isOpen, setOpen] = useState(true);
  return (
    <form>
      <input aria-label="Name" />
      <textarea aria-label="Note" />
      <input aria-label="Gift" type="checkbox" />
      <select aria-label="Size">
        <option>Small</option>
        <option>Large</option>
      </select>
      {isOpen && (
        <button type="button" onClick={() => setOpen(false)}>
          Close
        </button>
      )}
    </form>
  );
}

function Late() {
  const [text, setText] = useState("Loading");
  useEffect(() => setText("Ready"), []);
  return <p>{text}</p>;
}

<Facts name="an order">
  <Fact name="is filled in">
    <Setup>
      <Order />
    </Setup>
    <Fill label="Name" value="Ada" />
    <Press keys="Enter" />
    <Fill label="Note" value="Ring twice" />
    <Click label="Gift" />
    <Choose label="Size" option="Large" />
    <Click role="button" name="Close" />
    <ExpectedOutput role="button" />
  </Fact>

  <Fact name="starts by loading">
    <Setup>
      <Late />
    </Setup>
    <ExpectedOutput firstRender>
      <p>Loading</p>
    </ExpectedOutput>
  </Fact>

  <Fact name="is huge">
    <Setup>
      <p title={"x".repeat(2_000_001)} />
    </Setup>
    <ExpectedOutput role="alert" />
  </Fact>

  <Fact name="is long">
    <Setup>
      <p dangerouslySetInnerHTML={{ __html: "<br>".repeat(10_000) }} />
    </Setup>
    <ExpectedOutput selector="dialog" />
  </Fact>

  <Fact name="is skipped" skip>
    <Setup />
  </Fact>
  <Fact name="is planned" todo />
</Facts>;

test("a plain test that passes", () => {});
test.skip("a plain test that is skipped", () => {});
