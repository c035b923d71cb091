// Only type-checked, as are the fact files beside it.
import { expectTypeOf } from "vitest";
import { Click, ExpectedOutput, provide, spy, state, stub, Update } from "vitest-facts";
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
