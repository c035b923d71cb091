// Source code that is put together before it is known which file it goes into.
import { stringLiteral } from "../print/literals.ts";

/** A name that the code needs from elsewhere. The file that uses it may have to rename it. */
export type Name = Import | Helper;

export interface Import {
  /** The absolute path of a project file, or the name of a package. */
  from: string;
  /** The name of the export, `default`, or `*` for the whole module. */
  exported: string;
  name: string;
  isType?: boolean;
}

/** A constant that the fact file declares. */
export interface Helper {
  name: string;
  value: Code;
  /** Its value in a JavaScript file, where that differs. */
  untyped?: Code;
}

/** An expression. */
export type Code = (string | Name)[];

export interface Element {
  tag: Code;
  props: Map<string, Code>;
  children: Child[];
}

/** A string is text, and an array is an expression in braces. */
export type Child = Element | string | Code;

/** An element, and the parents that it stands in, outermost first. */
export interface Setup {
  parents: Element[];
  subject: Element;
}

/** A template tag for code. A string among the values is code too: pass text through `literal`. */
export function code(strings: TemplateStringsArray, ...values: (string | Name | Code)[]): Code {
  return strings.flatMap((string, index) => [string, values[index] ?? []].flat());
}

export function literal(value: string | number | boolean): Code {
  return [typeof value === "string" ? stringLiteral(value, '"') : String(value)];
}

export function joined(items: readonly Code[]): Code {
  return items.flatMap((item, index) => (index > 0 ? [", ", ...item] : item));
}

/** The code with each name as it is usually spelt. */
export function spell(parts: Code): string {
  return parts.map((part) => (typeof part === "string" ? part : part.name)).join("");
}

export function element(
  tag: string | Code,
  children: Child[] = [],
  props: Iterable<[string, Code]> = [],
): Element {
  return { tag: typeof tag === "string" ? [tag] : tag, props: new Map(props), children };
}

export function isElement(child: Child): child is Element {
  return typeof child === "object" && !Array.isArray(child);
}

/** The names that a child needs, at any depth. */
export function namesIn(child: Child): Name[] {
  if (!isElement(child)) return [child].flat().filter((part) => typeof part !== "string");
  return [child.tag, ...child.props.values(), ...child.children].flatMap(namesIn);
}

export function nest(parents: readonly Element[], inner: Child): Child {
  return parents.reduceRight((child, parent) => ({ ...parent, children: [child] }), inner);
}
