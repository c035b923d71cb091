import { inReverse, replace } from "../../replace.ts";

type Listener = (event: unknown) => void;

/**
 * React 18 runs components and handlers as listeners of a `<react>` element, and learns of their
 * errors from the window. So each would be an uncaught error, even one that a boundary takes. This
 * hands it to React alone, which throws it again if nothing does. Returns the way back.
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

  return inReverse([
    replace(window, "addEventListener", watching),
    replace(element, "addEventListener", function (this: Element, ...args: [string, Listener]) {
      if (this.localName === "react") guarded = args[1];
      else addEventListener.apply(this, args);
    }),
    replace(element, "dispatchEvent", function (this: Element, event: Event) {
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
