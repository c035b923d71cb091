// Each copy of user-event wraps the `value` of a field, and knows its own typing by a private
// symbol. Another copy takes that typing for a script's write, and React then sees no change.

const PREPARED = "Node prepared with document state workarounds";
const DISPLAYED = ["Displayed value in UI", "Displayed selection in UI"];

const sharedSetters = new WeakSet<object>();

/** Lets the project's own user-event type into the same fields as ours. Returns a function that undoes it. */
export function shareFields(): () => void {
  window.addEventListener("beforeinput", share, true);
  return () => window.removeEventListener("beforeinput", share, true);
}

function share(event: Event): void {
  const [field] = event.composedPath();
  if (!field || marksOf(field, [PREPARED]).length < 2) return;
  const descriptor = Object.getOwnPropertyDescriptor(field, "value");
  const write = descriptor?.set;
  if (!write || sharedSetters.has(write)) return;

  const set = (value: unknown): void => {
    if (!(value instanceof String)) return write.call(field, value);
    // What the other copy believes the field to show is now out of date.
    for (const mark of marksOf(field, DISPLAYED)) {
      if (!(mark in value)) Reflect.deleteProperty(field, mark);
    }
    // This has every copy's symbol.
    write.call(field, new Proxy({ toString: () => String(value) }, { has: () => true }));
  };
  sharedSetters.add(set);
  Object.defineProperty(field, "value", { ...descriptor, set });
}

function marksOf(field: object, descriptions: readonly string[]): symbol[] {
  return Object.getOwnPropertySymbols(field).filter(({ description = "" }) =>
    descriptions.includes(description),
  );
}
