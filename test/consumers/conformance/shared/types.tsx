// Only type-checked, as are the fact files beside it.
import { expect, expectTypeOf, vi } from "vitest";
import {
  Click,
  ExpectedCall,
  ExpectedElement,
  ExpectedOutput,
  provide,
  spy,
  state,
  stub,
  Update,
} from "vitest-facts";
import { Chart, Session, Theme } from "./components";

<ExpectedOutput>
  <a diff:partial diff:whitespace="preserve" href:regex={/\d+/} id:ref="link" title:ignore />
  <svg diff:ignoreChildren />
</ExpectedOutput>;
// @ts-expect-error no such mode
<p diff:whitespace="squash" />;
// @ts-expect-error a ref has a name
<p id:ref={1} />;
// @ts-expect-error no such prop
<Click roll="button" />;
// @ts-expect-error not the state's type
<Update state={state(1)} to="2" />;

provide(Session, { user: "Ada" });
// @ts-expect-error not the context's type
provide(Theme, 1);

expectTypeOf(spy(Chart).props.title).toEqualTypeOf<string>();
// @ts-expect-error no such prop
stub(Chart, (props) => props.caption);

const save = vi.fn((_name: string, _options: { force: boolean }) => {});
<ExpectedCall fn={save} args={["Ada", { force: expect.any(Boolean) }]} />;
<ExpectedCall fn={vi.spyOn(window, "confirm")} calls={[["Sure?"], []]} />;
<ExpectedCall fn={spy(Chart)} args={[{ title: "Sales" }]} />;
// @ts-expect-error not the mock's parameters
<ExpectedCall fn={save} args={[1, { force: true }]} />;
// @ts-expect-error not the component's props
<ExpectedCall fn={spy(Chart)} args={[{ title: 1 }]} />;
// @ts-expect-error no such state
<ExpectedElement role="checkbox" checked="half" />;
// @ts-expect-error not a locator
<ExpectedElement role="button" within={{ roll: "form" }} />;
