import type { UserEvent } from "@testing-library/user-event";
import { findOption, type Option } from "../locate/options.ts";
import { FactError } from "../session/failure.ts";
import { NotYet } from "../session/wait.ts";

/**
 * Whether a combobox gives the role only to stand-ins for screen readers, as Ant Design's does. They
 * are the few options around the active one, in a list of no size that takes no clicks.
 */
export function isVirtual(combobox: Element, options: () => Option[]): boolean {
  if (!combobox.hasAttribute("aria-activedescendant")) return false;
  const list = options()[0]?.element.closest<HTMLElement>('[role="listbox"]');
  return parseFloat(list?.style.height ?? "") === 0;
}

/** Goes down the list until the wanted option is the active one, and presses Enter. */
export async function pickWithKeys(
  user: UserEvent,
  combobox: Element,
  options: () => Option[],
  wanted: string,
): Promise<void> {
  const seen = new Map<string, Option>();
  const visited = new Set<string | null>();
  for (;;) {
    const activeId = combobox.getAttribute("aria-activedescendant");
    if (visited.has(activeId)) break;
    visited.add(activeId);
    const current = options();
    for (const option of current) seen.set(option.element.id, option);
    const active = current.filter(({ element }) => element.id === activeId);
    if (!(findOption(active, wanted) instanceof NotYet)) return user.keyboard("{Enter}");
    await user.keyboard("{ArrowDown}");
  }
  const outcome = findOption([...seen.values()], wanted);
  if (outcome instanceof NotYet) throw await outcome.toError();
  throw new FactError(`The arrow keys do not reach the option ${JSON.stringify(wanted)}.`);
}
