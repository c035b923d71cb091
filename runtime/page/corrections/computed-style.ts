import { hostOf } from "../../dom/tree.ts";
import { patch } from "../../patch.ts";
import { DISPLAY_BY_TAG, INHERITED, INITIAL_VALUES } from "./default-styles.ts";
import { isOpenPopover } from "./popover.ts";

/** Gives the value that the DOM itself computes for a property. */
type Read = (property: string) => string;

const SIDES = ["top", "right", "bottom", "left"];

/** Words that a simulated DOM leaves as they are, by what a browser makes of them. */
const KEYWORDS: Record<string, Record<string, string>> = {
  "animation-duration": { auto: "0s" },
  "font-size": { medium: "16px" },
  "font-weight": { normal: "400", bold: "700" },
  "min-height": { auto: "0px" },
  "min-width": { auto: "0px" },
};
const LINE_WIDTHS: Record<string, string> = { thin: "1px", medium: "3px", thick: "5px" };

/**
 * A simulated DOM computes nothing for most properties that no style sets, so libraries read NaN
 * or wait for an animation without a name. Returns a function that undoes the correction.
 */
export function correctComputedStyle(): () => void {
  // A proxy keeps a project's spy recognisable.
  const corrected = new Proxy(getComputedStyle, {
    apply(compute, self, args: Parameters<typeof getComputedStyle>) {
      const style = Reflect.apply(compute, self, args);
      // A project's mock may give only the members that its tests read.
      return typeof style?.getPropertyValue === "function" ? correct(style, args[0]) : style;
    },
  });
  return patch(globalThis, "getComputedStyle", corrected);
}

function correct(style: CSSStyleDeclaration, element: Element): CSSStyleDeclaration {
  const read: Read = (property) => style.getPropertyValue(property);
  const getPropertyValue: Read = (property) => computedValue(element, property, read);
  return new Proxy(style, {
    get(_, key) {
      if (key === "getPropertyValue") return getPropertyValue;
      const property = String(key).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      if (property === "display" || INITIAL_VALUES.has(property)) return getPropertyValue(property);
      const member: unknown = Reflect.get(style, key);
      return typeof member === "function" && key !== "constructor" ? member.bind(style) : member;
    },
  });
}

function computedValue(element: Element, property: string, read: Read): string {
  const own = read(property);
  if (property === "display") return displayOf(element, own);
  if (!element.isConnected) return "";
  const of: Read = (other) => computedValue(element, other, read);

  if (!own && (INHERITED.has(property) || property.startsWith("--"))) {
    const parent = element.parentElement ?? hostOf(element);
    if (parent) return getComputedStyle(parent).getPropertyValue(property);
  }
  const initial = INITIAL_VALUES.get(property);
  if (initial === undefined) return own;
  if (property.startsWith("overflow")) return overflowOf(property, read);
  if (property === "direction" && own !== "rtl") {
    return element.closest("[dir]")?.getAttribute("dir") === "rtl" ? "rtl" : "ltr";
  }
  if (/^(?:margin|padding)$/.test(property)) {
    return shortest(SIDES.map((side) => of(`${property}-${side}`)));
  }
  if (/^border-\w+-width$/.test(property)) {
    if (/^(?:none|hidden)$/.test(of(property.replace("width", "style")))) return "0px";
    return LINE_WIDTHS[own || "medium"] ?? own.replace(/^0$/, "0px");
  }
  if (own === "" || own === "initial" || (own === "0" && initial === "0px")) return initial;
  return KEYWORDS[property]?.[own] ?? own;
}

function displayOf(element: Element, own: string): string {
  const isStyled = element.getAttribute("style")?.includes("display");
  const inline = isStyled && (element as Partial<HTMLElement>).style?.display;
  if (element.localName === "input" && element.getAttribute("type") === "hidden") return "none";
  if (inline) return own || inline;
  // No tag is a flex or grid container by itself, so a style sheet has overruled HTML's default.
  if (/flex|grid/.test(own)) return own;
  if (element.hasAttribute("hidden")) return "none";
  if (element.hasAttribute("popover") && !element.hasAttribute("open")) {
    return isOpenPopover(element) ? "block" : "none";
  }
  return own && own !== "inline" ? own : (DISPLAY_BY_TAG.get(element.localName) ?? "inline");
}

/** If one axis scrolls or is hidden, the other cannot stay visible. */
function overflowOf(property: string, read: Read): string {
  const [across = "visible", down = across] = read("overflow").split(" ").filter(Boolean);
  const written = [across, down].map((shorthand, axis) => {
    const longhand = read(`overflow-${"xy"[axis]}`);
    return longhand && longhand !== "visible" ? longhand : shorthand;
  });
  const scrolls = written.some((value) => value !== "visible" && value !== "clip");
  const [x, y] = written.map((value) => (scrolls && value === "visible" ? "auto" : value));
  if (property === "overflow") return x === y ? x! : `${x} ${y}`;
  return property === "overflow-x" ? x! : y!;
}

/** Four sides as the fewest values that say the same. */
function shortest(sides: string[]): string {
  const values = [...sides];
  while (values.length > 1 && values.at(-1) === values[Math.max(0, values.length - 3)])
    values.pop();
  return values.join(" ");
}
