import { readAnswer } from "../doubles/http/answer.ts";
import { readRoute } from "../doubles/http/route.ts";
import { networkOf, openNetwork } from "../doubles/network.ts";
import { perform } from "../session/settle.ts";
import type { RespondProps } from "../doubles/http/respond-props.ts";
import { defineStep, type Tag } from "./define-step.ts";

/**
 * Answers fetch and XHR requests from this place onward. A request that only a later `<Respond>`
 * matches is held until that step. One that none matches fails the fact.
 *
 * @example
 * <Respond get="/api/users/:id" json={{ name: "Ada" }} />
 */
export const Respond: Tag<RespondProps> = defineStep("Respond", {
  async prepare(session, step) {
    const route = readRoute(step.props());
    (await openNetwork(session)).announce(step, route);
  },

  async run(session, props, step) {
    const network = networkOf(session)!;
    const released = network.serve(step, readRoute(props), readAnswer(props));
    // The answers to held requests render now, so that the next step does not see "Loading".
    if (released) await perform(session, network.quiet);
  },
});
