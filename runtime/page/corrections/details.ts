import { listen } from "../../patch.ts";

/**
 * Gives the `toggle` event of `<details>` its states, and keeps only one of a named group open.
 * Returns a function that undoes it.
 */
export function correctDetails(): () => void {
  return listen(window, "toggle", onToggle, true);
}

function onToggle(event: Event): void {
  const details = event.target as HTMLDetailsElement;
  if (details.localName !== "details") return;
  if (!("newState" in event)) Object.assign(event, toggleStates(details.open));
  const name = details.getAttribute("name");
  if (!name || !details.open) return;
  for (const other of document.querySelectorAll("details")) {
    if (other !== details && other.getAttribute("name") === name) other.open = false;
  }
}

export function toggleStates(opens: boolean): { oldState: string; newState: string } {
  return opens
    ? { oldState: "closed", newState: "open" }
    : { oldState: "open", newState: "closed" };
}
