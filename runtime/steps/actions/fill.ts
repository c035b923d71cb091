import type { UserEvent } from "@testing-library/user-event";
import { keystroke } from "../../input/keys.ts";
import { loadInput } from "../../input/load.ts";
import type { Input } from "../../input/user.ts";
import { describeElement } from "../../locate/candidates.ts";
import { controlOf, disabled, ignoresPointer, unfocusable } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { focusedElement, hasFocus, hostOf } from "../../dom/tree.ts";
import { FactError, misuse, showProp } from "../../session/failure.ts";
import { notYet, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";

const TYPED = new Set(["email", "number", "password", "search", "tel", "text", "url"]);

/** The inputs that are not typed into, each with a value that it would take. */
const PICKED = new Map([
  ["color", "#ff8800"],
  ["date", "2030-12-31"],
  ["datetime-local", "2030-12-31T23:59"],
  ["month", "2030-12"],
  ["range", "50"],
  ["time", "23:59"],
  ["week", "2030-W52"],
]);

const BETTER_STEPS = new Map([
  ["checkbox", "Click"],
  ["radio", "Click"],
  ["file", "Upload"],
  ["select-one", "Choose"],
  ["select-multiple", "Choose"],
]);

export interface FillProps extends Locator, WaitProps {
  /** The text to type. Braces and brackets are typed like any other character. */
  value: string | number;
}

/**
 * Clears a field and types text into it, key by key.
 *
 * @example
 * <Fill label="Name" value="Ada" />
 */
export const Fill: Tag<FillProps> = defineStep("Fill", {
  async run(session, props) {
    if (typeof props.value !== "string" && typeof props.value !== "number") {
      throw misuse(
        `\`value\` must be text or a number, but this is ${showProp("value", props.value)}.`,
      );
    }
    const text = String(props.value).replace(/\r\n?/g, "\n");
    const input = await loadInput(session);
    const field = controlOf(await findTarget(session, props, disabled, uneditable, unfocusable));

    if (isInput(field) && PICKED.has(field.type)) {
      checkPicked(field, text);
      await input.focus(field);
      if (field.value !== text) await input.pick(field, text);
      return;
    }
    if (isInput(field) && text.includes("\n")) {
      throw misuse('An <input> holds one line. To send its form, add <Press keys="Enter" />.');
    }
    await enter(input, field);
    await clear(input.user, field);
    for (const character of text) await type(input.user, character);
  },
});

const uneditable: Obstacle = (element) => {
  const field = controlOf(element) as HTMLInputElement;
  const isField =
    field.localName === "textarea" ||
    (isInput(field) && (TYPED.has(field.type) || PICKED.has(field.type)));
  if (isField) {
    return field.readOnly ? notYet(() => `${describeElement(field)} is read-only.`) : undefined;
  }
  if (["", "true"].includes(field.getAttribute("contenteditable") ?? "false")) return undefined;
  const step = BETTER_STEPS.get(field.type);
  return notYet(() => `${describeElement(field)} takes no text.${step ? ` Use <${step}>.` : ""}`);
};

function isInput(element: Element): element is HTMLInputElement {
  return element.localName === "input";
}

/** An input silently replaces a value that it cannot hold. */
function checkPicked(field: HTMLInputElement, text: string): void {
  const probe = field.cloneNode() as HTMLInputElement;
  probe.value = text;
  if (field.type === "range") {
    if (text !== "" && Number(probe.value) === Number(text)) return;
    throw new FactError(
      `${describeElement(field)} cannot hold "${text}": it gives ${probe.value}.`,
    );
  }
  const fits = field.type === "color" ? /^#[\da-f]{6}$/i.test(text) : probe.value || !text;
  if (fits) return;
  throw misuse(
    `${describeElement(field)} cannot hold "${text}". Write it like "${PICKED.get(field.type)}".`,
  );
}

/** Goes to the field as a person would: with a click, where the pointer can reach it. */
async function enter(input: Input, field: HTMLElement): Promise<void> {
  if (!hasFocus(field) && !ignoresPointer(field)) await input.user.click(field);
  if (!hasFocus(field)) await input.focus(field);
  if (hasFocus(field)) return;
  throw new FactError(
    `${describeElement(field)} does not keep the focus. It went to ${describeElement(focusedElement())}.`,
  );
}

async function clear(user: UserEvent, field: HTMLElement): Promise<void> {
  const isFilled = (): boolean => Boolean((field as HTMLInputElement).value ?? field.textContent);
  const selectAll = async (): Promise<void> => {
    if ("select" in field) (field as HTMLInputElement).select();
    else await user.keyboard("{Control>}a{/Control}");
  };
  if ("value" in field && !hostOf(field)) {
    await user.clear(field);
  } else if (isFilled()) {
    // user-event's clear() does not see the focus inside a shadow root, and gives up when a
    // rich-text editor adjusts the selection.
    await selectAll();
    await user.keyboard("{Backspace}");
  }
  // A field that refuses to be empty, showing "0" instead, is typed over.
  if ("value" in field && isFilled()) await selectAll();
}

async function type(user: UserEvent, character: string): Promise<void> {
  if (character.length === 1)
    return user.keyboard(keystroke(character === "\n" ? "Enter" : character));
  // No key gives an emoji, and user-event would type its halves. It is inserted by a paste that the page does not see.
  const hide = (event: Event): void => event.stopImmediatePropagation();
  window.addEventListener("paste", hide, true);
  try {
    await user.paste(character);
  } finally {
    window.removeEventListener("paste", hide, true);
  }
}
