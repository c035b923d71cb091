// The keys that select text or delete a word.
import { isTextField } from "../fields.ts";
import {
  editingStateOf,
  select,
  type DefaultAction,
  type TextField,
} from "../user-event-internals.ts";

/** Where each key takes the caret. With `byWord`, an arrow passes a word. */
const MOVES: Record<string, (before: string, after: string, byWord: boolean) => number> = {
  ArrowLeft: (before, _, byWord) => before.search(byWord ? /\S*\s*$/ : /[^]?$/u),
  ArrowRight: (before, after, byWord) =>
    before.length + (byWord ? /^\s*\S*/ : /^[^]?/u).exec(after)![0].length,
  Home: (before) => before.lastIndexOf("\n") + 1,
  End: (before, after) => before.length + after.search(/\n|$/),
};
const DELETES: Record<string, string> = { Backspace: "ArrowLeft", Delete: "ArrowRight" };

export function editingAction(
  event: KeyboardEvent,
  target: HTMLElement,
  usual: DefaultAction,
): DefaultAction {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const field = target as TextField;
  if (field.localName !== "textarea" && !isTextField(field)) {
    // user-event would move a caret, and throw where there is none.
    return field.localName === "input" && /^(?:Home|End|Page)/.test(key) ? undefined : usual;
  }
  if (metaKey && key === "a") return () => field.select();
  if (MOVES[key] && (shiftKey || (ctrlKey && key.startsWith("Arrow")))) {
    return () => moveCaret(field, key, { byWord: ctrlKey, extend: shiftKey });
  }
  const direction = ctrlKey && DELETES[key];
  if (!direction || !usual) return usual;
  return () => {
    const { anchor, caret } = editingStateOf(field);
    if (anchor === caret) moveCaret(field, direction, { byWord: true, extend: true });
    usual();
  };
}

function moveCaret(field: TextField, key: string, how: { byWord: boolean; extend: boolean }): void {
  const { text, anchor, caret } = editingStateOf(field);
  const to = MOVES[key]!(text.slice(0, caret), text.slice(caret), how.byWord);
  select(field, how.extend ? anchor : to, to);
}
