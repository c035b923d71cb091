import { createDataTransfer, type DefaultAction, type Sender } from "../user-event-internals.ts";

const COMMANDS: Record<string, "copy" | "cut" | "paste"> = { c: "copy", x: "cut", v: "paste" };

/** What Ctrl or Meta with C, X or V does. */
export function clipboardAction(
  event: KeyboardEvent,
  target: Element,
  sender: Sender,
): DefaultAction {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  const command = (ctrlKey || metaKey) && !shiftKey && !altKey && COMMANDS[key];
  if (command === "paste") return async () => sender.paste(await readClipboard());
  if (!command || (target as HTMLInputElement).type === "password") return undefined;
  // This fails only after the event, if a project's mock of the clipboard cannot be written to.
  return () => sender[command]().catch(() => {});
}

/** user-event reads the clipboard with a `FileReader`, which in jsdom never ends under fake timers. */
async function readClipboard(): Promise<DataTransfer> {
  const data = createDataTransfer(window);
  const clipboard: Partial<Clipboard> = navigator.clipboard;
  const items = await clipboard.read?.();
  if (!items) data.setData("text/plain", (await clipboard.readText?.()) ?? "");
  for (const item of items ?? []) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (!type.startsWith("text/")) data.items.add(new File([blob], "clipboard", { type }));
      // An older jsdom has no other way than its `FileReader`.
      else
        data.setData(
          type,
          (await (blob as Partial<Blob>).text?.()) ?? (await clipboard.readText!()),
        );
    }
  }
  return data;
}
