import type { UserEvent } from "@testing-library/user-event";
import { loadInput } from "../../input/load.ts";
import { describeElement } from "../../locate/candidates.ts";
import { controlOf, disabled, ignoresPointer } from "../../locate/obstacles.ts";
import { findOption, isOpen, selectOptions } from "../../locate/options.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { wrongValue } from "../../session/failure.ts";
import type { Session } from "../../session/session.ts";
import { notYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";
import { chooseInWidget, OPENER, requireOne } from "./choose/widget.ts";

export interface ChooseProps extends Locator, WaitProps {
  /** The label or value of the option. Where several can be chosen, this is the whole selection. */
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
      throw wrongValue("option", "a label, a value or a list of them", props.option);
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
