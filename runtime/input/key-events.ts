import { KEYBOARD } from "./keyboard-map.ts";

const KEY_CODES = new Map(KEYBOARD.map(({ key, keyCode }) => [key, keyCode]));
const TYPES = ["keydown", "keypress", "keyup"] as const;

/** Makes user-event's key events what a browser would send. Returns a function that undoes it. */
export function completeKeyEvents(): () => void {
  for (const type of TYPES) window.addEventListener(type, complete, true);
  return () => {
    for (const type of TYPES) window.removeEventListener(type, complete, true);
  };
}

function complete(event: KeyboardEvent): void {
  const isPress = event.type === "keypress";
  if (isPress && event.metaKey) {
    // A shortcut types nothing.
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  // Many component libraries still read these two.
  const value = isPress ? event.charCode : KEY_CODES.get(event.key);
  if (event.keyCode || !value) return;
  for (const name of ["keyCode", "which"]) {
    Object.defineProperty(event, name, { value, configurable: true });
  }
}
