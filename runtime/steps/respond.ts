import { readAnswer } from "../doubles/http/answer.ts";
import { readRoute } from "../doubles/http/route.ts";
import { openNetwork } from "../doubles/network.ts";
import { perform } from "../session/settle.ts";
import type { StepKind } from "../session/step.ts";
import type { RespondProps } from "../tags/props.ts";

export const respond: StepKind<RespondProps> = {
  async prepare(session, step) {
    const route = readRoute(step.props());
    session.network ??= await openNetwork(session);
    session.network.announce(step, route);
  },

  async run(session, props, step) {
    const network = session.network!;
    const released = network.serve(step, readRoute(props), readAnswer(props));
    // The answers to held requests render now, so that the next step does not see "Loading".
    if (released) await perform(session, network.quiet);
  },
};
