import { patch } from "../../patch.ts";

/**
 * happy-dom computes no `display` for inline elements and ignores `hidden`. Accessible names would
 * then get spaces around each `<b>`, and axe would judge what nobody sees. Returns a function that undoes it.
 */
export function correctComputedStyle(): () => void {
  const corrected = new Proxy(getComputedStyle, {
    apply: (compute, self, args: Parameters<typeof getComputedStyle>) =>
      withDisplay(Reflect.apply(compute, self, args), args[0]),
  });
  return patch(globalThis, "getComputedStyle", corrected);
}

function withDisplay(style: CSSStyleDeclaration, element: Element): CSSStyleDeclaration {
  const display = (): string => {
    const isHidden = element.hasAttribute("hidden") && !(element as HTMLElement).style?.display;
    return isHidden ? "none" : style.display || "inline";
  };
  const getPropertyValue = (name: string): string =>
    name === "display" ? display() : style.getPropertyValue(name);
  return new Proxy(style, {
    get(_, key) {
      if (key === "display") return display();
      // For any other name, Kobalte waits with unmounting until that animation has ended.
      if (key === "animationName") return style.animationName || "none";
      // Vaul reads on to prefixed names that do not exist, and throws.
      if (key === "transform") return style.transform || "none";
      if (key === "getPropertyValue") return getPropertyValue;
      const member: unknown = Reflect.get(style, key);
      return typeof member === "function" && key !== "constructor" ? member.bind(style) : member;
    },
  });
}
