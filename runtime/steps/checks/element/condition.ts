import type { View } from "../../../dom/view.ts";

/**
 * One thing that `<ExpectedElement>` says of an element. If it does not hold, it gives the rest of a
 * sentence about that element, such as "should be disabled, but is not".
 */
export type Condition = (element: Element, view: View) => string | undefined;
