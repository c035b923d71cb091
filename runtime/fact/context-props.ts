import type { DoubleProps } from "../doubles/props.ts";
import type { FakeTimers } from "../session/fake-timers.ts";

/** What surrounds a Setup. A `<Fact>` inherits these from each `<Facts>` around it. */
export interface ContextProps extends DoubleProps {
  /** Runs on Vitest's fake timers: `true`, or the options of `vi.useFakeTimers()`. */
  fakeTimers?: FakeTimers;
  /** The page's location, such as `"/orders/7?tab=lines"`. */
  url?: string;
}
