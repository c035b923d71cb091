import { GlobalWindow } from "happy-dom";
import { patchAccessor, undoAll } from "../patch.ts";

/** Node has these too, but they must be the DOM's own to work with its elements and events. */
const OVERRIDES = new Set([
  "AbortController",
  "AbortSignal",
  "Blob",
  "CloseEvent",
  "CustomEvent",
  "DOMException",
  "ErrorEvent",
  "Event",
  "EventTarget",
  "File",
  "FormData",
  "Headers",
  "MessageEvent",
  "Navigator",
  "Request",
  "Response",
  "Storage",
  "URL",
  "fetch",
  "localStorage",
  "navigator",
  "sessionStorage",
]);

/** happy-dom lacks these, so no test could spy on them. Each is dismissed at once. */
const PROMPTS = { alert: undefined, confirm: false, print: undefined, prompt: null };

const SELF_REFERENCES = ["window", "self", "top", "parent"];

/** A worker has only one, because modules that it shares keep the document that they first saw. */
let shared: GlobalWindow | undefined;

/** The animation frames that came due while the window was not the global object. */
let heldFrames: (() => void)[] | undefined;

/** Makes the global object a window, as Vitest's happy-dom environment does. Returns a function that undoes it. */
export function installEmbeddedDom(): () => void {
  const window = (shared ??= createWindow());
  const undos: (() => void)[] = [];
  const define = (key: string, descriptor: PropertyDescriptor): void =>
    void undos.push(patchAccessor(globalThis, key, descriptor));

  for (const key of SELF_REFERENCES) define(key, { value: globalThis, writable: true });
  for (const key of keysOf(window)) {
    if (key in globalThis && !OVERRIDES.has(key)) continue;
    define(key, mirror(window, key));
  }
  for (const run of heldFrames ?? []) window.requestAnimationFrame(run);
  heldFrames = undefined;
  return undoAll([...undos, () => (heldFrames = [])]);
}

/** Classes and methods never change. Other members follow the window until a test assigns them. */
function mirror(window: GlobalWindow, key: string): PropertyDescriptor {
  const value: unknown = Reflect.get(window, key);
  if (typeof value === "function") {
    return { value: /^[a-z]/.test(key) ? value.bind(window) : value, writable: true };
  }
  let read = (): unknown => Reflect.get(window, key);
  return { get: () => read(), set: (assigned: unknown) => (read = () => assigned) };
}

function createWindow(): GlobalWindow {
  const window = new GlobalWindow({
    url: "http://localhost:3000",
    console,
    settings: {
      disableErrorCapturing: true,
      // Rendering a <link>, <script> or <iframe> must not reach for the network.
      disableCSSFileLoading: true,
      disableJavaScriptFileLoading: true,
      handleDisabledFileLoadingAsSuccess: true,
      navigation: { disableChildFrameNavigation: true, disableChildPageNavigation: true },
    },
  });
  Object.defineProperty(window.document, "defaultView", {
    configurable: true,
    get: () => globalThis,
  });
  holdFramesWhileAway(window);
  for (const [name, answer] of Object.entries(PROMPTS)) {
    if (!(name in window)) Reflect.set(window, name, () => answer);
  }
  return window;
}

/** A library's loop of frames may outlast the file. It would throw without a `window`. */
function holdFramesWhileAway(window: GlobalWindow): void {
  const request = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (callback) =>
    request((time) => (heldFrames ? heldFrames.push(() => callback(time)) : callback(time)));
}

function keysOf(window: object): Set<string> {
  const keys = new Set<string>();
  // The chain ends in an `Object.prototype`, which in Vitest's vm pools is not ours.
  for (
    let owner = window;
    Object.getPrototypeOf(owner);
    owner = Object.getPrototypeOf(owner) as object
  ) {
    for (const key of Object.getOwnPropertyNames(owner)) keys.add(key);
  }
  return keys;
}
