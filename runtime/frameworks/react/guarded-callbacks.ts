import { undoAll, patch } from "../../patch.ts";

type Listener = (event: unknown) => void;

/**
 * React 18 runs components and handlers as listeners of a `<react>` element, and learns of their
 * errors from the window. So each would be an uncaught error, even one that a boundary takes. This
 * hands it to React alone, which throws it again if nothing does. Returns a function that undoes it.
 */
export function containGuardedErrors(): () => void {
  const element = Object.getPrototypeOf(document.createElement("react")) as Element;
  const { addEventListener, dispatchEvent } = element;
  // React adds these two right before it dispatches.
  let onError: Listener;
  let guarded: Listener;
  // A proxy keeps a spy recognisable.
  const watching = new Proxy(window.addEventListener, {
    apply(listen, _, args: [string, Listener]) {
      if (args[0] === "error") onError = args[1];
      Reflect.apply(listen, window, args);
    },
  });

  return undoAll([
    patch(window, "addEventListener", watching),
    patch(element, "addEventListener", function (this: Element, ...args: [string, Listener]) {
      if (this.localName === "react") guarded = args[1];
      else addEventListener.apply(this, args);
    }),
    patch(element, "dispatchEvent", function (this: Element, event: Event) {
      if (this.localName !== "react") return dispatchEvent.call(this, event);
      const report = onError;
      try {
        guarded(event);
      } catch (error) {
        report({ error });
      }
      return true;
    }),
  ]);
}
