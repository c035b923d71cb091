/** The neutral tree that JSX, HTML and the DOM all become. It is JSON data, matchers aside. */
export type MarkupNode = MarkupElement | MarkupText | MarkupMatcher;

export type Namespace = "html" | "svg" | "mathml";

export interface MarkupElement {
  type: "element";
  /** Lower case in HTML, as written in SVG and MathML. */
  name: string;
  namespace: Namespace;
  /**
   * By DOM name, with an expectation's directives among them. A capture holds live form state here,
   * as `value`, `checked` and `selected`.
   */
  attributes: Record<string, AttributeValue>;
  /**
   * Also a template's content, a textarea's live value, and an open shadow root as a first
   * `<template shadowrootmode="open">`.
   */
  children: MarkupNode[];
  /** Set where `diff:partial` must check the children even if they come to nothing, as `{[]}` does. */
  hasWrittenChildren?: true;
  /** Set on a captured root that stands inside a `<pre>`. */
  preformatted?: true;
  /** The style that the component gave, where the DOM's `style` attribute reads differently. */
  writtenStyle?: string;
  /** The `__at` prop of the JSX element that this came from. */
  source?: number;
}

/** A capture has only strings. `false` is an expectation's "must be absent": `disabled={false}`. */
export type AttributeValue = string | false | Matcher;

export interface MarkupText {
  type: "text";
  /** With its whitespace untouched. */
  text: string;
  /** Set in expected HTML, where a line break next to a tag matches a space or none. */
  layout?: true;
  /** For an update, a comment in expected HTML is an empty text that has its source here. */
  comment?: string;
}

/** An asymmetric matcher that stands for text. */
export interface MarkupMatcher {
  type: "matcher";
  matcher: Matcher;
}

/** An asymmetric matcher, such as `expect.stringContaining("a")`. */
export interface Matcher {
  asymmetricMatch(actual: unknown): boolean;
}

export function isMatcher(value: unknown): value is Matcher {
  return typeof (value as Partial<Matcher> | null | undefined)?.asymmetricMatch === "function";
}
