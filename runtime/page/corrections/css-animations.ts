// A simulated DOM runs no CSS animation. Ant Design and Radix remove a dialog only when its animation
// has ended, so there it would never close.
import { dependOn, patch, undoAll } from "../../patch.ts";
import { CONTAINER } from "../page.ts";

/** A library listens for the second name if it finds no `AnimationEvent` as it loads. */
const END = new Set(["animationend", "webkitAnimationEnd"]);

/** React listens for every event on these, and their styles would take time to compute. */
const ROOTS = new Set(["body", CONTAINER]);

interface Animated {
  /** The types of event that its listeners wait for. */
  types: Set<string>;
  /** The animation that its styles named last. */
  name?: string;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Ends the animation of each element that has a listener for that, once its time has passed.
 * Returns a function that undoes it.
 */
export function endCssAnimations(): () => void {
  const watched = new Map<Node, Animated>();
  dependOn(() => watched.size);
  const observer = new MutationObserver((records) => {
    for (const element of new Set(records.map(({ target }) => target)))
      follow(element as Element, watched.get(element)!);
  });

  const { prototype } = Element;
  const own = Object.hasOwn(prototype, "addEventListener") ? prototype.addEventListener : undefined;
  function addEventListener(this: Element, ...args: Parameters<Element["addEventListener"]>): void {
    (own ?? (Object.getPrototypeOf(prototype) as Node).addEventListener).apply(this, args);
    const [type] = args;
    if (!END.has(type) || ROOTS.has(this.localName)) return;
    const animated = watched.get(this) ?? { types: new Set() };
    watched.set(this, animated);
    animated.types.add(type);
    observer.observe(this, { attributes: true });
    follow(this, animated);
  }
  return undoAll([
    patch(prototype, "addEventListener", addEventListener),
    () => observer.disconnect(),
  ]);
}

/** Starts the timer of an animation that is new, in place of the one before it. */
function follow(element: Element, animated: Animated): void {
  const style = getComputedStyle(element);
  const read = (part: string): string => {
    // jsdom leaves a `var()` as it is.
    const value = style
      .getPropertyValue(`animation-${part}`)
      .replace(/var\((--[\w-]+)[^)]*\)/g, (_, name: string) => style.getPropertyValue(name));
    return value.split(",")[0]!.trim();
  };
  const name = (read("play-state") !== "paused" && read("name")) || "none";
  if (name === animated.name) return;
  animated.name = name;
  clearTimeout(animated.timer);
  if (name === "none" || read("iteration-count") === "infinite") return;

  const elapsed = milliseconds(read("duration")) * (Number(read("iteration-count")) || 1);
  const init = { bubbles: true, animationName: name, elapsedTime: elapsed / 1000 };
  // The timer may outlive the fact, and with it the class that a simulated DOM is given.
  const EndEvent = AnimationEvent;
  const end = (): void => {
    if (!element.isConnected) return;
    for (const type of animated.types) element.dispatchEvent(new EndEvent(type, init));
  };
  animated.timer = setTimeout(end, milliseconds(read("delay")) + elapsed);
}

function milliseconds(time: string): number {
  return (Number.parseFloat(time) || 0) * (time.endsWith("ms") ? 1 : 1000);
}
