/**
 * The value that a change handler was given, or that of the field if it was given a DOM event.
 * Fields hold text, so the state's initial value says whether a boolean or a number is meant.
 */
export function changedValue(given: unknown, valueProp: string, initial: unknown): unknown {
  const event = given as Partial<Event> | null | undefined;
  if (typeof event?.preventDefault !== "function" || !event.target) return given;

  const field = event.target as HTMLInputElement;
  if (field.type === "select-multiple") {
    const options = [...field.querySelectorAll("option")];
    return options.filter((option) => option.selected).map((option) => option.value);
  }
  if (field.type === "checkbox" && typeof initial === "boolean") return field.checked;
  const value: unknown = valueProp in field ? Reflect.get(field, valueProp) : field.value;
  // Text on its way to a number, such as "" or "1.", has to stay as it was typed.
  return typeof initial === "number" && String(Number(value)) === value ? Number(value) : value;
}
