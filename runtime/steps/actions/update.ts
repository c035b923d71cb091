import { misuse } from "../../session/failure.ts";
import { perform } from "../../session/settle.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { State } from "../../state/state.ts";

export interface UpdateProps<T> {
  /** A `state()`, or a view of one from `at()`. */
  state: State<T>;
  /** Its next value. */
  to: NoInfer<T>;
}

/**
 * Sets a `state()`. The Setup renders again without remounting.
 *
 * @example
 * <Update state={order.at("count")} to={2} />
 */
export const Update: <T>(props: UpdateProps<T>) => never = defineStep<UpdateProps<unknown>>(
  "Update",
  {
    async run(session, { state, to }) {
      if (typeof state?.set !== "function" || typeof state.bind !== "function") {
        throw misuse("`state` must be what state() or at() returned, and not its `value`.");
      }
      await perform(session, () => state.set(to));
    },
  },
) as Tag<object>;
