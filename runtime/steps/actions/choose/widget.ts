import type { UserEvent } from "@testing-library/user-event";
import { hasFocus } from "../../../dom/tree.ts";
import { describeElement } from "../../../locate/candidates.ts";
import { ignoresPointer } from "../../../locate/obstacles.ts";
import {
  findOption,
  isOpen,
  isSelected,
  listboxOptions,
  type Option,
} from "../../../locate/options.ts";
import { misuse } from "../../../session/failure.ts";
import type { Session } from "../../../session/session.ts";
import { NotYet, notYet, waitUntil } from "../../../session/wait.ts";
import { isVirtual, pickWithKeys, selectWithKeys } from "./virtual-list.ts";

export const OPENER = '[role="combobox"], [aria-haspopup="listbox"]';

const MULTIPLE = '[aria-multiselectable="true"]';

/** An ARIA listbox, or the combobox that opens one. */
interface Widget {
  control: HTMLElement;
  user: UserEvent;
  options: () => Option[];
  /** Opens the list if it is closed, as many are after each choice. */
  open(): Promise<void>;
  /** Opens the list, and waits until an option is ready for a click. */
  reach(text: string): Promise<HTMLElement>;
}

export async function chooseInWidget(
  session: Session,
  user: UserEvent,
  control: HTMLElement,
  wanted: readonly string[],
): Promise<void> {
  const isPopup = control.matches(OPENER);
  const wasClosed = isPopup && !isOpen(control);
  const widget = await widgetOf(session, user, control);
  const { options, open, reach } = widget;
  await open();
  // The options may still be loading, and only their list says whether it takes several.
  if (wanted[0] !== undefined && !isMultiple(widget) && !isVirtual(control, options))
    await reach(wanted[0]);

  if (isMultiple(widget)) {
    await (isVirtual(control, options)
      ? selectWithKeys(user, control, options, wanted)
      : selectByClicks(widget, wanted));
    if (isPopup && isOpen(control)) await user.keyboard("{Escape}");
    return;
  }
  requireOne(control, wanted);
  if (isVirtual(control, options)) return pickWithKeys(user, control, options, wanted[0]!);
  const option = await reach(wanted[0]!);
  await user.click(option);
  if (wasClosed) await confirm(session, control, option);
}

export function requireOne(control: Element, wanted: readonly string[]): void {
  if (wanted.length === 1) return;
  throw misuse(`${describeElement(control)} takes one option, but ${wanted.length} were given.`);
}

async function widgetOf(session: Session, user: UserEvent, control: HTMLElement): Promise<Widget> {
  const options = await listboxOptions(control);
  const open = async (): Promise<void> => {
    if (!control.matches(OPENER) || isOpen(control)) return;
    await user.click(control);
    // A combobox with a text field need not open on a click.
    if (control.localName === "input" && !isOpen(control)) await user.keyboard("{ArrowDown}");
  };
  const reach = async (text: string): Promise<HTMLElement> => {
    await open();
    return waitUntil(session, () => {
      const option = findOption(options(), text);
      return option instanceof NotYet ? option : (ignoresPointer(option) ?? option);
    });
  };
  return { control, user, options, open, reach };
}

function isMultiple({ control, options }: Widget): boolean {
  const list =
    options()[0]?.element ?? document.getElementById(control.getAttribute("aria-controls") ?? "");
  // Ant Design says so only in a class.
  return !!(list?.closest(MULTIPLE) ?? control.closest(`${MULTIPLE}, .ant-select-multiple`));
}

/** Makes the wanted options the whole selection. */
async function selectByClicks(widget: Widget, wanted: readonly string[]): Promise<void> {
  const { user, options, reach } = widget;
  const selected = (): Option[] => options().filter(({ element }) => isSelected(element));
  if (selected().length === 0) await removeChips(widget);

  const chosen = new Set<string | undefined>();
  const unwanted = new Set(selected().map(({ label }) => label));
  for (const text of wanted) {
    const option = await reach(text);
    chosen.add(options().find(({ element }) => element === option)?.label);
    for (const { label } of selected()) unwanted.add(label);
    if (!isSelected(option)) await user.click(option);
  }
  for (const label of unwanted) {
    if (!chosen.has(label)) await user.click(await reach(label));
  }
}

/** Some lists leave out what is selected. It stands in chips before the field, which Backspace removes. */
async function removeChips({ control, user, open }: Widget): Promise<void> {
  const chips = (): number => {
    const buttons =
      control.parentElement?.parentElement?.querySelectorAll('button, [role="button"]');
    return [...(buttons ?? [])].filter(
      (button) => button.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING,
    ).length;
  };
  if (!hasFocus(control) || control.localName !== "input" || (control as HTMLInputElement).value)
    return;
  for (let before = Infinity; chips() > 0 && chips() < before;) {
    before = chips();
    await user.keyboard("{Backspace}");
  }
  await open();
}

/** Some libraries give the role to stand-ins for screen readers, which no click can choose. */
async function confirm(session: Session, control: Element, option: Element): Promise<void> {
  const message = (): string =>
    `A click on ${describeElement(option)} neither selected it nor closed the list. Use <Click> on the visible option, or <Press>.`;
  await waitUntil(session, () => {
    const isClosed = !isOpen(control) || !control.isConnected || !option.isConnected;
    return isClosed || isSelected(option) || notYet(message);
  });
}
