import { LOCATOR_PROPS, TAGS } from "../shared/tags/table.ts";
import { showValue } from "../shared/show-value.ts";
import type { Step } from "./step.ts";

/** Two values that should be equal. Vitest prints their diff below the error's message. */
export interface Diff {
  expected: unknown;
  actual: unknown;
}

/** A step's own verdict, as opposed to an error of the code under test. */
export class FactError extends Error {
  override name = "FactError";
  /** Whether the page helps to understand the error. It does not where there is a diff. */
  readonly showPage: boolean;
  readonly values: Diff | undefined;
  constructor(
    message: string,
    { diff, showPage = !diff }: { diff?: Diff; showPage?: boolean } = {},
  ) {
    super(message);
    this.showPage = showPage;
    this.values = diff;
  }
}

export function diffOf(error: unknown): Diff | undefined {
  return error instanceof FactError ? error.values : undefined;
}

/** The error for a prop that cannot work, whatever is on the page. */
export function misuse(message: string): FactError {
  return new FactError(message, { showPage: false });
}

/** A value as it would stand in a JSX attribute. */
export function showProp(name: string, value: unknown): string {
  return typeof value === "string"
    ? `${name}=${JSON.stringify(value)}`
    : `${name}={${showValue(value)}}`;
}

/** The error for a prop whose value is not of the kind that it takes. */
export function wrongValue(name: string, what: string, value: unknown): FactError {
  return misuse(`\`${name}\` must be ${what}, but this is ${showProp(name, value)}.`);
}

/** A step as the user wrote it, with its locator, and its line. */
export function describeStep(step: Step, props: object = {}): string {
  const shown = (TAGS[step.tag].locator ? LOCATOR_PROPS : [])
    .filter((name) => Reflect.get(props, name) !== undefined)
    .map((name) => ` ${showProp(name, Reflect.get(props, name))}`);
  return `<${step.tag}${shown.join("")}> on line ${step.line}`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === "string" ? message : String(error);
}

/** Gives an error a new message and stack. It is copied, because several facts may throw it. */
export function restate(error: Error, message: string, stack = ""): Error {
  const frames = stack.split("\n").filter((line) => /^\s+at |@.*:\d+:\d+$/.test(line));
  const own = (value: unknown): PropertyDescriptor => ({
    value,
    configurable: true,
    writable: true,
  });
  return Object.create(Object.getPrototypeOf(error) as object, {
    ...Object.getOwnPropertyDescriptors(error),
    // A DOMException keeps these in internal slots, which a copy does not have.
    ...("code" in error && { code: own(error.code) }),
    name: own(error.name),
    message: own(message),
    stack: own([`${error.name}: ${message}`, ...frames].join("\n")),
  }) as Error;
}
