import type { UserEvent } from "@testing-library/user-event";
import { loadInput } from "../../input/load.ts";
import { isVirtual, pickWithKeys } from "../../input/virtual-list.ts";
import { describeElement } from "../../locate/candidates.ts";
import { controlOf, disabled, ignoresPointer } from "../../locate/obstacles.ts";
import { findOption, isOpen, listboxOptions, selectOptions } from "../../locate/options.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { misuse, showProp } from "../../session/failure.ts";
import type { Session } from "../../session/session.ts";
import { NotYet, notYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";

const OPENER = '[role="combobox"], [aria-haspopup="listbox"]';

export interface ChooseProps extends Locator, WaitProps {
  /** The label or value of the option. Several make the whole selection of a multiple select. */
  option: string | readonly string[];
}

/**
 * Picks options by label or value, in a select, a listbox or a combobox.
 *
 * @example
 * <Choose label="Country" option="Norway" />
 */
export const Choose: Tag<ChooseProps> = defineStep("Choose", {
  async run(session, props) {
    const given: unknown[] = [props.option].flat();
    if (!given.every((option) => typeof option === "string" || typeof option === "number")) {
      throw misuse(
        `\`option\` must be a label, a value or a list of them, but this is ${showProp("option", props.option)}.`,
      );
    }
    const wanted = [...new Set(given.map(String))];
    const { user } = await loadInput(session);
    const control = controlOf(await findTarget(session, props, disabled, offersNoOptions));
    if (control.localName === "select") {
      await chooseInSelect(session, user, control as HTMLSelectElement, wanted);
    } else {
      await chooseInWidget(session, user, control, wanted);
    }
  },
});

const offersNoOptions: Obstacle = (element) => {
  const control = controlOf(element);
  if (control.localName === "select" || control.matches('[role="listbox"]')) return undefined;
  if (control.matches(OPENER)) return isOpen(control) ? undefined : ignoresPointer(control);
  return notYet(() => `${describeElement(control)} is no select, listbox or combobox.`);
};

async function chooseInSelect(
  session: Session,
  user: UserEvent,
  select: HTMLSelectElement,
  wanted: readonly string[],
): Promise<void> {
  if (!select.multiple) requireOne(select, wanted);
  const chosen: HTMLElement[] = [];
  for (const text of wanted) {
    chosen.push(await waitUntil(session, () => findOption(selectOptions(select), text)));
  }
  if (!select.multiple) return user.selectOptions(select, chosen);
  for (const option of select.querySelectorAll("option")) {
    if (option.selected === chosen.includes(option)) continue;
    await (option.selected ? user.deselectOptions : user.selectOptions)(select, option);
  }
}

/** Works an ARIA listbox, or the combobox that opens one, with the pointer. */
async function chooseInWidget(
  session: Session,
  user: UserEvent,
  control: HTMLElement,
  wanted: readonly string[],
): Promise<void> {
  const isPopup = control.matches(OPENER);
  const wasClosed = isPopup && !isOpen(control);
  const options = await listboxOptions(control);
  const open = async (): Promise<void> => {
    if (!isPopup || isOpen(control)) return;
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

  await open();
  if (wanted.length === 1 && isVirtual(control, options)) {
    return pickWithKeys(user, control, options, wanted[0]!);
  }

  const chosen = new Set<string | undefined>();
  for (const text of wanted) {
    const option = await reach(text);
    if (!isMultiple(option)) requireOne(control, wanted);
    chosen.add(options().find(({ element }) => element === option)?.label);
    if (!isMultiple(option) || !isSelected(option)) await user.click(option);
    if (wasClosed && !isMultiple(option)) await confirm(session, control, option);
  }
  for (const { element, label } of options()) {
    if (isMultiple(element) && isSelected(element) && !chosen.has(label)) {
      await user.click(await reach(label));
    }
  }
  if (isPopup && isOpen(control) && options().some(({ element }) => isMultiple(element))) {
    await user.keyboard("{Escape}");
  }
}

/** Some libraries give the role to stand-ins for screen readers, which no click can choose. */
async function confirm(session: Session, control: Element, option: Element): Promise<void> {
  await waitUntil(session, () => {
    if (!isOpen(control) || !control.isConnected || !option.isConnected || isSelected(option))
      return true;
    return notYet(
      () =>
        `A click on ${describeElement(option)} neither selected it nor closed the list. Use <Click> on the visible option, or <Press>.`,
    );
  });
}

function requireOne(control: Element, wanted: readonly string[]): void {
  if (wanted.length === 1) return;
  throw misuse(`${describeElement(control)} takes one option, but ${wanted.length} were given.`);
}

function isMultiple(option: Element): boolean {
  return option.closest('[aria-multiselectable="true"]') !== null;
}

function isSelected(option: Element): boolean {
  return option.matches('[aria-selected="true"], [aria-checked="true"]');
}
