import type { UserEvent } from "@testing-library/user-event";
import { findOption, isSelected, type Option } from "../../../locate/options.ts";
import { FactError } from "../../../session/failure.ts";
import { NotYet } from "../../../session/wait.ts";

type Options = () => Option[];

/**
 * Whether a combobox gives the role only to stand-ins for screen readers, as Ant Design's does. They
 * are the few options around the active one, in a list of no size that takes no clicks.
 */
export function isVirtual(combobox: Element, options: Options): boolean {
  if (!combobox.hasAttribute("aria-activedescendant")) return false;
  const list = options()[0]?.element.closest<HTMLElement>('[role="listbox"]');
  return parseFloat(list?.style.height ?? "") === 0;
}

/** Goes down the list until the wanted option is the active one, and presses Enter. */
export async function pickWithKeys(
  user: UserEvent,
  combobox: Element,
  options: Options,
  wanted: string,
): Promise<void> {
  const seen = new Map<string, Option>();
  for await (const active of walk(user, combobox, options, seen)) {
    if (isCalled(active, wanted)) return user.keyboard("{Enter}");
  }
  throw await unreached(seen, wanted);
}

/** Goes round the list once, and presses Enter on each option whose state must change. */
export async function selectWithKeys(
  user: UserEvent,
  combobox: Element,
  options: Options,
  wanted: readonly string[],
): Promise<void> {
  const seen = new Map<string, Option>();
  const missing = new Set(wanted);
  for await (const active of walk(user, combobox, options, seen)) {
    const text = wanted.find((each) => isCalled(active, each));
    if (text !== undefined) missing.delete(text);
    if ((text !== undefined) !== isSelected(active.element)) await user.keyboard("{Enter}");
  }
  const [lost] = missing;
  if (lost !== undefined) throw await unreached(seen, lost);
}

/** Makes each option the active one in turn, and notes in `seen` all that show on the way. */
async function* walk(
  user: UserEvent,
  combobox: Element,
  options: Options,
  seen: Map<string, Option>,
): AsyncGenerator<Option> {
  const visited = new Set<string | null>();
  for (;;) {
    const activeId = combobox.getAttribute("aria-activedescendant");
    if (visited.has(activeId)) return;
    visited.add(activeId);
    const shown = options();
    for (const option of shown) seen.set(option.element.id, option);
    yield* shown.filter(({ element }) => element.id === activeId);
    await user.keyboard("{ArrowDown}");
  }
}

function isCalled(option: Option, text: string): boolean {
  return !(findOption([option], text) instanceof NotYet);
}

function unreached(seen: Map<string, Option>, wanted: string): unknown {
  const outcome = findOption([...seen.values()], wanted);
  if (outcome instanceof NotYet) return outcome.toError();
  return new FactError(`The arrow keys do not reach the option ${JSON.stringify(wanted)}.`);
}
