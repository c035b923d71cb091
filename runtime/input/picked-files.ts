import { undoAll, patch } from "../patch.ts";

/**
 * user-event only lays its files over an input's properties, where the DOM does not look. This has
 * the input's form send them, and drop them when it is reset. Returns a function that undoes it.
 */
export function joinFilesToForms(): () => void {
  const withFiles = new Proxy(FormData, {
    construct(Native, args: [form?: HTMLFormElement], newTarget) {
      const data = Reflect.construct(Native, args, newTarget) as FormData;
      const fields = fieldsWithFiles(args[0]).filter((field) => field.name && !field.disabled);
      for (const { name } of fields) data.delete(name);
      for (const { name, files } of fields) for (const file of files!) data.append(name, file);
      return data;
    },
  });
  const dropFiles = ({ target, defaultPrevented }: Event): void => {
    if (defaultPrevented) return;
    for (const field of fieldsWithFiles(target as HTMLFormElement)) field.value = "";
  };
  window.addEventListener("reset", dropFiles);
  return undoAll([
    () => window.removeEventListener("reset", dropFiles),
    patch(globalThis, "FormData", withFiles),
  ]);
}

function fieldsWithFiles(form: HTMLFormElement | undefined): HTMLInputElement[] {
  const fields = Array.from(form?.elements ?? []) as HTMLInputElement[];
  return fields.filter((field) => Object.hasOwn(field, "files") && field.files?.length);
}
