/** Says what was given where something else was needed. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return value.name ? `the function ${value.name}` : "a function";
  if (Array.isArray(value)) return "an array";
  if (isElement(value)) return "a JSX element";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Frameworks make components of functions and of objects. `<Chart />` for `Chart` is a common slip. */
export function isComponent(value: unknown): boolean {
  if (typeof value === "function") return true;
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isElement(value);
}

function isElement(value: unknown): boolean {
  return typeof value === "object" && value !== null && "type" in value && "props" in value;
}
