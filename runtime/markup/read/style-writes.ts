// A DOM respells the styles that scripts set, and a simulated one drops or garbles some valid CSS.
// Every framework sets styles through `element.style`, so what was written is noted there.
import { patchAccessor, undoAll } from "../../patch.ts";
import { splitDeclarations, type Declaration } from "../../shared/markup/declarations.ts";
import { leavesOf } from "../css/shorthands.ts";
import { styleText } from "./jsx-class-and-style.ts";

interface Log {
  /** The whole style that the writes started from. */
  start: string;
  /** An empty value removes its property. */
  writes: [name: string, value: string][];
  /** The `style` attribute after the last write. */
  attribute: string;
}

const logs = new WeakMap<Element, Log>();
const watched = new WeakMap<Element, CSSStyleDeclaration>();

/** Notes what is written to each element's style. Returns a function that undoes it. */
export function watchStyleWrites(): () => void {
  const undos = [HTMLElement, SVGElement].flatMap(({ prototype }) => {
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, "style") ?? {};
    if (!get) return [];
    function getWatched(this: Element): CSSStyleDeclaration {
      if (!watched.has(this))
        watched.set(this, watch(this, get!.call(this) as CSSStyleDeclaration));
      return watched.get(this)!;
    }
    return patchAccessor(prototype, "style", { get: getWatched, set });
  });
  return undoAll(undos);
}

function watch(element: Element, style: CSSStyleDeclaration): CSSStyleDeclaration {
  const attribute = (): string => element.getAttribute("style") ?? "";
  function noting<T>(name: string, value: unknown, write: () => T): T {
    const [before, earlier, text] = [attribute(), logs.get(element), String(value ?? "").trim()];
    const result = write();
    const log: Omit<Log, "attribute"> =
      earlier?.attribute === before ? earlier : { start: before, writes: [] };
    if (name !== "cssText") log.writes.push([name, text]);
    const whole = name === "cssText" ? { start: text, writes: [] } : log;
    logs.set(element, { ...whole, attribute: attribute() });
    return result;
  }
  return new Proxy(style, {
    set: (_, key, value) =>
      typeof key === "string"
        ? noting(key, value, () => Reflect.set(style, key, value))
        : Reflect.set(style, key, value),
    get(_, key) {
      const member: unknown = Reflect.get(style, key);
      if (typeof member !== "function" || key === "constructor") return member;
      // A proxy keeps a project's spy recognisable.
      return new Proxy(member, {
        apply(method, _self, args: [name: string, value?: string, priority?: string]) {
          const call = (): unknown => Reflect.apply(method, style, args);
          if (key !== "setProperty" && key !== "removeProperty") return call();
          const [name, value, priority] = args;
          return noting(name, value && priority ? `${value} !${priority}` : value, call);
        },
      });
    },
  });
}

/** The declarations that scripts have left in an element's style, if all of them are known. */
export function notedDeclarations(element: Element, attribute: string): Declaration[] | undefined {
  const log = logs.get(element);
  if (log?.attribute !== attribute) return undefined;
  let declarations = splitDeclarations(log.start);
  for (const [name, value] of log.writes) {
    const property = styleText({ [name]: "?" }).split(":")[0]!;
    const leaves = leavesOf(property);
    const isSet = (leaf: string): boolean => leaves.includes(leaf);
    const touched = declarations.filter((each) => leavesOf(each.property).some(isSet));
    const replaced = touched.filter((each) => leavesOf(each.property).every(isSet));
    // No declaration says that a part of a shorthand was taken away.
    if (!value && touched.length > replaced.length) return undefined;
    if (value && touched.length === 1 && touched[0]!.property === property) {
      touched[0]!.value = value;
    } else {
      declarations = declarations.filter((each) => !replaced.includes(each));
      if (value) declarations.push({ property, value });
    }
  }
  return declarations;
}
