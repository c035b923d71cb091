import { createRef, forwardRef, lazy, memo, Suspense } from "react";
import { expect } from "vitest";
import { ExpectedOutput, Fact, Run, Setup, spy, stub } from "vitest-facts";
import { Chart, Session } from "./components";

const LazyChart = lazy(async () => ({ default: Chart }));
const MemoChart = memo(Chart);

<Fact name="a stub reaches into lazy() and memo()" stubs={[stub(Chart, () => <i />)]}>
  <Setup>
    <Suspense fallback="…">
      <LazyChart title="a" />
    </Suspense>
    <MemoChart title="b" />
  </Setup>
  <ExpectedOutput>
    <i />
    <i />
  </ExpectedOutput>
</Fact>;

const Field = forwardRef<HTMLInputElement>((_, ref) => <input ref={ref} />);
const field = createRef<HTMLInputElement>();

<Fact name="a spy hands on the ref" stubs={[spy(Field)]}>
  <Setup>
    <Field ref={field} />
  </Setup>
  <Run>{() => expect(field.current).toBeInstanceOf(HTMLInputElement)}</Run>
</Fact>;

<Fact name="the fallback serves a consumer" fallback={() => ({ user: "Mock" })}>
  <Setup>
    <Session.Consumer>{(session) => <i>{session?.user}</i>}</Session.Consumer>
  </Setup>
  <ExpectedOutput>
    <i>Mock</i>
  </ExpectedOutput>
</Fact>;
