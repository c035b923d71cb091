import { CONTAINER } from "../page/page.ts";
import { showProp } from "../session/failure.ts";

const MAX_LISTED = 12;
const MAX_TEXT = 60;

/** These attributes tell one element from another. Classes and styles are mostly noise. */
const TELLING = /^(id|role|type|name|href|for|placeholder|aria-label|data-testid)$/;

/** Describes an element on one line. */
export function describeElement(element: Element): string {
  if (element.localName === CONTAINER) {
    return `the Setup's text ${JSON.stringify(shorten(element.textContent))}`;
  }
  const attributes = [...element.attributes]
    .filter(({ name }) => TELLING.test(name))
    .map(({ name, value }) => ` ${showProp(name, shorten(value))}`);
  const start = `<${element.localName}${attributes.join("")}>`;
  const text = shorten(element.textContent ?? "");
  return text ? `${start}${text}</${element.localName}>` : start;
}

/** Gives each of the first items an indented line of its own. */
export function list<T>(items: readonly T[], show: (item: T, index: number) => string): string {
  const lines = items.slice(0, MAX_LISTED).map(show);
  if (items.length > MAX_LISTED) lines.push(`… and ${items.length - MAX_LISTED} more`);
  return lines.map((line) => `\n  ${line}`).join("");
}

export function listByIndex(found: readonly Element[]): string {
  return list(found, (element, index) => `nth={${index}} ${describeElement(element)}`);
}

export function describeSeveral(found: readonly Element[]): string {
  return `${found.length} elements match. Narrow the locator, or pick one with \`within\` or \`nth\`:${listByIndex(found)}`;
}

export function shorten(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT)}…` : line;
}
