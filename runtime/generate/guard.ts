import { afterAll, beforeEach, type TestContext } from "vitest";
import { patch, undoAll } from "../patch.ts";
import { ANNOTATION, type Report, type Request } from "../shared/generate.ts";
import { prepareOffline } from "./offline.ts";

/** Another year, month, weekday, hour and minute. */
export const MUCH_LATER = ((535 * 24 + 11) * 60 + 17) * 60_000 + 23_000;

let stopped: Request[] = [];
let draws = 0;

/**
 * Readies a draft before it imports the project's code: nothing is sent, and the command hears of
 * each test. A run that is to prove recordings gets another day and the opposite random numbers,
 * so that output which depends on either differs for certain.
 */
export function guard({ isProof }: { isProof: boolean }): void {
  let test: TestContext | undefined;
  /** What a module asks for as it loads is beyond the reach of any `<Respond>`. */
  const early: Request[] = [];
  const goOffline = prepareOffline((request) => {
    stopped.push(request);
    if (!test) early.push({ ...request, method: "CONNECT" });
    // Vitest refuses the report of a test that has just ended.
    else tell(test, { stopped: [request] }).catch(() => {});
  });
  const random = (): number => (isProof ? 1 - nextDraw() : nextDraw());
  const undos = [goOffline(), patch(Math, "random", random)];
  if (isProof) undos.push(shiftDate(MUCH_LATER));
  afterAll(undoAll(undos));

  beforeEach(async (context) => {
    [test, stopped] = [context, []];
    await tell(context, { stopped: early });
    restartRandom();
    // Again, because a set-up file may have put a mock server in front since.
    return goOffline();
  });
}

/** Resolves once the command has the report, so it arrives even if the test then hangs. */
export async function tell(test: TestContext, report: Report): Promise<void> {
  await test.annotate(JSON.stringify(report), ANNOTATION);
}

/** The requests that were stopped since the last call. */
export function takeRequests(): Request[] {
  const requests = stopped;
  stopped = [];
  return requests;
}

export function restartRandom(): void {
  draws = 0;
}

/**
 * Steps of the golden ratio spread evenly and never repeat. The first draws are all small, whoever
 * takes them. Later ones fill the range, so a loop that waits for a large one ends.
 */
function nextDraw(): number {
  const draw = (++draws * 0.6180339887498949) % 1;
  return draws > 500 ? draw : draw / 10;
}

/** Moves the date on. Returns a function that undoes it. */
function shiftDate(by: number): () => void {
  const { now } = Date;
  const Shifted = new Proxy(Date, {
    construct: (Real, args, target) =>
      Reflect.construct(Real, args.length > 0 ? args : [now() + by], target),
  });
  return undoAll([patch(Date, "now", () => now() + by), patch(globalThis, "Date", Shifted)]);
}
