import { listen, patch, undoAll } from "../patch.ts";
import { KEYBOARD } from "./keyboard-map.ts";

const KEY_CODES = new Map(KEYBOARD.map(({ key, keyCode }) => [key, keyCode]));

/** Makes user-event's key events what a browser would send. Returns a function that undoes it. */
export function completeKeyEvents(): () => void {
  const types = ["keydown", "keypress", "keyup"];
  return undoAll(types.map((type) => listen(window, type, completeKey, true)));
}

function completeKey(event: KeyboardEvent): void {
  const isPress = event.type === "keypress";
  if (isPress && event.metaKey) {
    // A shortcut types nothing.
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  // Many component libraries still read these numbers.
  const keyCode = isPress ? event.charCode : KEY_CODES.get(event.key);
  if (event.keyCode || !keyCode) return;
  patch(event, "keyCode", keyCode);
  patch(event, "which", keyCode);
}
