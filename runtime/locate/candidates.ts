import { showProp } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Locator } from "./locator.ts";
import { finder, loadQueries } from "./locate.ts";

const MAX_LISTED = 12;
const MAX_TEXT = 60;

/** What tells one element from another. Classes and styles are mostly noise. */
const TELLING = /^(id|role|type|name|href|for|placeholder|aria-label|data-testid)$/;

/** An element on one line. */
export function describeElement(element: Element): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => TELLING.test(name))
    .map(({ name, value }) => ` ${showProp(name, shorten(value))}`);
  const start = `<${element.localName}${attributes.join("")}>`;
  const text = shorten(element.textContent ?? "");
  return text ? `${start}${text}</${element.localName}>` : start;
}

/** One indented line for each of the first items. */
export function list<T>(items: readonly T[], show: (item: T, index: number) => string): string {
  const lines = items.slice(0, MAX_LISTED).map(show);
  if (items.length > MAX_LISTED) lines.push(`… and ${items.length - MAX_LISTED} more`);
  return lines.map((line) => `\n  ${line}`).join("");
}

export function describeSeveral(found: readonly Element[]): string {
  const lines = list(found, (element, index) => `nth={${index}} ${describeElement(element)}`);
  return `${found.length} elements match. Narrow the locator, or pick one with \`within\` or \`nth\`:${lines}`;
}

/** Says which part of a locator failed, and lists what the rest of it finds. */
export async function describeNone(session: Session, locator: Locator): Promise<string> {
  const find = async (other: Locator): Promise<Element[]> => (await finder(session, other))();
  const { nth, within, role } = locator;

  const all = nth === undefined ? [] : await find({ ...locator, nth: undefined });
  if (all.length) {
    const lines = list(all, (element, index) => `nth={${index}} ${describeElement(element)}`);
    return `No element matches: \`nth\` counts from 0, and there are only these:${lines}`;
  }
  if (within !== undefined) {
    if ((await find({ selector: within })).length === 0) {
      return `No element matches, because none matches ${showProp("within", within)}.`;
    }
    const outside = await find({ ...locator, nth: undefined, within: undefined });
    if (outside.length) {
      return `No element matches inside ${showProp("within", within)}. Outside it:${list(outside, describeElement)}`;
    }
  }
  if (role !== undefined) return `No element matches. ${await describeRole(role)}`;

  const kind = (["label", "text", "placeholder", "testId"] as const).find(
    (prop) => locator[prop] !== undefined,
  );
  if (!kind) return "No element matches.";
  const others = await find({ [kind]: /\S/, within });
  return others.length
    ? `No element matches. These have a \`${kind}\`:${list(others, (other) => describeElement(other) + labelOf(other))}`
    : `No element matches, and none has a \`${kind}\`.`;
}

async function describeRole(role: string): Promise<string> {
  const { namesByRole } = await loadQueries();
  const accessible = namesByRole(role);
  const all = [...namesByRole(role, { hidden: true })];
  if (all.length === 0) return `Nothing has the role "${role}".`;
  const lines = list(all, ([element, name]) => {
    const note = accessible.has(element) ? showProp("name", name) : "(hidden)";
    return `${note} ${describeElement(element)}`;
  });
  return `These have the role "${role}":${lines}`;
}

function labelOf(element: Element): string {
  const label = (element as Partial<HTMLInputElement>).labels?.[0];
  return label ? ` labelled ${JSON.stringify(shorten(label.textContent ?? ""))}` : "";
}

function shorten(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT)}…` : line;
}
