import { render, type ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** Preact 10 has a portal only in preact/compat, which these components must not load. */
export function Portal({ children }: { children: ComponentChildren }) {
  useLayoutEffect(() => {
    const holder = document.body.appendChild(document.createElement("div"));
    render(children, holder);
    return () => render(null, holder);
  }, []);
  return null;
}
