import { disabledBy } from "../../dom/disabled.ts";
import { patch } from "../../patch.ts";
import { controlsOf, isButton, type Field } from "./controls.ts";

/**
 * Fills the `FormData` of a form as a browser does. A simulated DOM sends disabled fields and
 * options, and does not see the files that a step has picked. Returns a function that undoes it.
 */
export function correctFormData(): () => void {
  const corrected = new Proxy(FormData, {
    construct(Native, args: [form?: HTMLFormElement, submitter?: Element], newTarget) {
      const [form, submitter] = args;
      if (form?.localName !== "form") return Reflect.construct(Native, args, newTarget) as FormData;
      const formData = Reflect.construct(Native, [], newTarget) as FormData;
      for (const field of controlsOf(form)) {
        if (!field.name || disabledBy(field)) continue;
        for (const value of valuesOf(field, submitter)) formData.append(field.name, value);
      }
      form.dispatchEvent(Object.assign(new Event("formdata", { bubbles: true }), { formData }));
      return formData;
    },
  });
  return patch(globalThis, "FormData", corrected);
}

function valuesOf(field: Field, submitter: Element | undefined): (string | File)[] {
  if ("options" in field) {
    const chosen = [...field.options].filter((option) => option.selected && !disabledBy(option));
    return chosen.map((option) => option.value);
  }
  const { type, value, checked, files } = field as HTMLInputElement;
  if (isButton(field)) return field === submitter && type !== "image" ? [value] : [];
  if (type === "checkbox" || type === "radio") return checked ? [value] : [];
  if (type !== "file") return [value];
  return files?.length ? [...files] : [new File([], "", { type: "application/octet-stream" })];
}
