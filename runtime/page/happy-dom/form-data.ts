import { patch } from "../../patch.ts";
import { disabledBy } from "../../dom/disabled.ts";

type Field = HTMLInputElement | HTMLSelectElement;

const BUTTON_TYPES = new Set(["button", "image", "reset", "submit"]);

/** happy-dom sends one option of a multiple select, and most of the fields that are disabled. */
export function correctFormData(): () => void {
  const corrected = new Proxy(FormData, {
    construct(Native, args: [form?: HTMLFormElement, submitter?: Element], newTarget) {
      const data = Reflect.construct(Native, args, newTarget) as FormData;
      const [form, submitter] = args;
      if (!form?.elements) return data;
      for (const name of new Set(data.keys())) data.delete(name);
      for (const field of Array.from(form.elements) as Field[]) {
        if (!field.name || disabledBy(field)) continue;
        for (const value of valuesOf(field, submitter)) data.append(field.name, value);
      }
      return data;
    },
  });
  return patch(globalThis, "FormData", corrected);
}

function valuesOf(field: Field, submitter: Element | undefined): (string | File)[] {
  if (["fieldset", "object", "output"].includes(field.localName)) return [];
  if ("options" in field) {
    const chosen = [...field.options].filter((option) => option.selected && !option.disabled);
    return chosen.map((option) => option.value);
  }
  if (BUTTON_TYPES.has(field.type)) return field === submitter ? [field.value] : [];
  if (["checkbox", "radio"].includes(field.type)) return field.checked ? [field.value] : [];
  if (field.type !== "file") return [field.value];
  const none = new File([], "", { type: "application/octet-stream" });
  return field.files?.length ? [...field.files] : [none];
}
