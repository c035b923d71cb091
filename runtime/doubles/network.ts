import { FactError, messageOf, misuse, restate } from "../session/failure.ts";
import { factIsOver, isLeftoverRunning } from "../session/leftovers.ts";
import { after, sleep } from "../session/real-time.ts";
import { isLocal } from "../session/requests.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import type { Answer } from "./http/answer.ts";
import type { Params, Route } from "./http/route.ts";
import type { Connection } from "./http/transfer.ts";
import { describeUnmatched } from "./http/unmatched.ts";

/** What stands in for the network during a fact that has a `<Respond>`. */
export interface Network {
  /** Every request so far, answered or not. */
  requests: readonly Request[];
  /** Whether an answer is on its way. A held request does not count. */
  busy(): boolean;
  /** Waits a moment for the answers that are on their way, and for those that they lead to. */
  quiet(): Promise<void>;
  /** Holds the requests for a step's route until that step is reached. */
  announce(step: Step, route: Route): void;
  /** Answers a step's route from now on. Tells whether that released a request. */
  serve(step: Step, route: Route, answer: Answer): boolean;
}

/** A request that waits, until it is answered or aborted. */
interface Exchange {
  request: Request;
  respond(response: Response): void;
  isLeftover: boolean;
}

interface Responder {
  step: Step;
  route: Route;
  /** Set once the step is reached. */
  answer?: Answer;
}

/** How many milliseconds to wait for an answer, which a function or a stream may hold back for good. */
const PATIENCE = 50;

const networks = new WeakMap<Session, Network>();

/** Only a fact that has a `<Respond>` has one. */
export function networkOf(session: Session): Network | undefined {
  return networks.get(session);
}

/** Takes over fetch and XHR until the session closes. */
export async function openNetwork(session: Session): Promise<Network> {
  if (!networks.has(session)) networks.set(session, await createNetwork(session));
  return networks.get(session)!;
}

async function createNetwork(session: Session): Promise<Network> {
  const { connectClients } = await import("./http/clients.ts");
  // After a timeout the session may have closed meanwhile.
  if (session.closed) throw misuse("The fact ended before its <Respond> was ready.");

  const requests: Request[] = [];
  const responders = new Map<Step, Responder>();
  const transfers: AbortController[] = [];
  const answering = new Set<Request>();
  let encoding = 0;
  let held: Exchange[] = [];

  const send: Connection["send"] = async (given) => {
    // A leftover may be a poll that this fact relies on, so it is answered. But it is not counted.
    const isLeftover = isLeftoverRunning();
    encoding++;
    let request: Request;
    try {
      request = given instanceof Promise ? await given : given;
    } finally {
      encoding--;
    }
    if (isLocal(request)) return globalThis.fetch(request.url);
    if (!isLeftover) requests.push(request);
    return new Promise((respond) => dispatch({ request, respond, isLeftover }));
  };

  const dispatch = (exchange: Exchange): void => {
    const { request } = exchange;
    const matches = [...responders.values()].flatMap((responder) => {
      const { method, match } = responder.route;
      const params = method === request.method.toUpperCase() && match(new URL(request.url));
      return params ? [{ ...responder, params }] : [];
    });
    const latest = matches.findLast(({ answer }) => answer);
    if (latest) void deliver(exchange, latest, latest.params);
    else if (matches.length > 0) held.push(exchange);
    else fail(exchange, unmatched(request, [...responders.values()]));
  };

  const fail = ({ respond, isLeftover }: Exchange, fault: Error): void => {
    if (!isLeftover) session.faults.push(fault);
    respond(Response.error());
  };

  const deliver = async (exchange: Exchange, by: Responder, params: Params): Promise<void> => {
    const { request } = exchange;
    if (request.signal.aborted) return;
    answering.add(request);
    try {
      exchange.respond(await by.answer!(request, params));
    } catch (error) {
      // A function may well give up on a request that was aborted.
      if (!request.signal.aborted) fail(exchange, failedAnswer(request, by.step, error));
    }
    await sleep(0);
    answering.delete(request);
  };

  const busy = (): boolean => encoding > 0 || [...answering].some(({ signal }) => !signal.aborted);
  const quiet = async (): Promise<void> => {
    let expired = false;
    const cancel = after(PATIENCE, () => (expired = true));
    do await sleep(0);
    while (busy() && !expired);
    cancel();
  };

  const { fetch, restore } = connectClients({
    send,
    open: () => transfers[transfers.push(new AbortController()) - 1]!,
  });
  const close = (): void => {
    restore();
    for (const transfer of transfers) transfer.abort(factIsOver());
  };
  session.requests.server = { fetch, busy, close };
  // This catches the requests that the last answers and the unmounting lead to.
  session.cleanups.push(quiet);

  return {
    requests,
    busy,
    quiet,
    announce: (step, route) => void responders.set(step, { step, route }),
    serve(step, route, answer) {
      responders.set(step, { step, route, answer });
      const waiting = held;
      held = [];
      waiting.forEach(dispatch);
      return held.length < waiting.length;
    },
  };
}

function unmatched(request: Request, responders: readonly Responder[]): Error {
  const routes = responders.map(({ route, step }) => ({ route, line: step.line }));
  const message = describeUnmatched(request, routes);
  // A fact that has only an <ExpectedRequest> has no responder.
  return responders[0] ? faultAt(responders[0].step, message) : misuse(message);
}

/** An error of the user's function keeps its class and its stack, and so its diff and code frame. */
function failedAnswer(request: Request, step: Step, error: unknown): Error {
  const message = `The <Respond> on line ${step.line} could not answer ${request.method} ${request.url}: ${messageOf(error)}`;
  return error instanceof Error && !(error instanceof FactError)
    ? restate(error, message, error.stack)
    : faultAt(step, message);
}

/** A fault may come after the last step, so it carries a place in the user's file of its own. */
function faultAt(step: Step, message: string): Error {
  const fault = misuse(message);
  return Object.assign(fault, { stack: restate(fault, message, step.site.stack).stack });
}
