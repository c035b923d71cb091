import { observeCalls } from "./callers.ts";
import { isProjectModule } from "./module-runner.ts";

type Method = (...args: unknown[]) => unknown;

const TIMERS = {
  setTimeout: "clearTimeout",
  setInterval: "clearInterval",
  setImmediate: "clearImmediate",
  requestAnimationFrame: "cancelAnimationFrame",
};

/**
 * Watches for timers, and for listeners and observers on what outlives a file. The returned function cancels
 * those of the project's modules. A dependency's stay, because it still counts on them.
 */
export function watchSubscriptions(): () => void {
  const subscriptions: { caller: string; cancel(): unknown }[] = [];
  const method = (owner: unknown, key: string): Method =>
    (Reflect.get(owner as object, key) as Method).bind(owner);

  for (const [start, clear] of Object.entries(TIMERS)) {
    if (!(start in globalThis)) continue;
    const cancel = method(globalThis, clear);
    observeCalls(globalThis, start, ({ caller, result }) => {
      subscriptions.push({ caller, cancel: () => cancel(result) });
    });
  }

  const listeners = (owner: object, add: string, remove: string, targets?: unknown[]): void =>
    observeCalls(
      owner,
      add,
      ({ caller, self, args }) => {
        subscriptions.push({ caller, cancel: () => method(self ?? owner, remove)(...args) });
      },
      (self) => targets?.includes(self) ?? true,
    );
  const { documentElement, head, body } = document;
  listeners(globalThis, "addEventListener", "removeEventListener");
  listeners(document, "addEventListener", "removeEventListener", [
    document,
    documentElement,
    head,
    body,
  ]);
  for (const add of ["on", "once", "addListener"]) listeners(process, add, "off", [process]);

  // A library that Vite runs, as it does Solid, loses its listeners with the project's. So it must
  // also lose the mark on the document that says it has added them.
  const marks = new Set(Object.keys(document));
  observeCalls(
    document,
    "addEventListener",
    ({ caller }) => {
      for (const mark of Object.keys(document).filter((key) => !marks.has(key))) {
        marks.add(mark);
        if (!caller.includes("node_modules")) continue;
        const cancel = (): boolean => marks.delete(mark) && Reflect.deleteProperty(document, mark);
        subscriptions.push({ caller, cancel });
      }
    },
    (self) => self === document,
  );

  observeCalls(MutationObserver.prototype, "observe", ({ caller, self }) => {
    subscriptions.push({ caller, cancel: method(self, "disconnect") });
  });

  return () => {
    for (const { caller, cancel } of subscriptions.splice(0)) if (isProjectModule(caller)) cancel();
  };
}
