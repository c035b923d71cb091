// Taken now, since a test may mock it.
const { MessageChannel } = globalThis;

/**
 * Waits until every microtask has run, also those that others queue. A message is quicker than a
 * timer, and fake timers leave it alone.
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** The `act` of a framework that updates at once or in a microtask. */
export async function actThenYield(work: () => Promise<void>): Promise<void> {
  await work();
  await nextTask();
}

/** Runs the first render of a root once `mount()` has returned it. */
export function renderSoon(render: () => void, onError: (error: unknown) => void): void {
  Promise.resolve().then(render).catch(onError);
}
