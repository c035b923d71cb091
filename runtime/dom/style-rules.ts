// A simulated DOM takes up to a millisecond to compute an element's style, since it tries every rule
// of every sheet. Few rules set the properties in question, and they seldom disagree.

/** The values that are written for some properties. */
export type Styles = Partial<Record<string, string>>;

export interface Rule {
  id: number;
  /** Whether it is under a condition such as `@media`, or nested, so that the DOM may not apply it. */
  isConditional: boolean;
  styles: Styles;
}

/** A rule whose style is not read yet. That is slow, and most are for elements that nobody asks about. */
interface Entry extends Omit<Rule, "styles"> {
  selector: string;
  source: CSSStyleRule;
  styles: Styles | undefined;
}

const ANY = "*";

/** The sheets of a library hold thousands of selectors, which every look meets again. */
const keysBySelector = new Map<string, string[]>();

/** Whether a value comes from elsewhere, so that it may differ among the matches of one rule. */
export function isIndirect(value = ""): boolean {
  return /var\(|inherit|initial|revert|unset/.test(value);
}

/** The values that a style has for some properties. */
export function pick(style: CSSStyleDeclaration | undefined, names: readonly string[]): Styles {
  const styles: Styles = {};
  for (const name of names) {
    const value = style?.getPropertyValue(name);
    if (value) styles[name] = value;
  }
  return styles;
}

export function inlineStyles(element: Element, names: readonly string[]): Styles {
  return element.hasAttribute("style") ? pickWritten((element as HTMLElement).style, names) : {};
}

/** Like `pick`, for a style that may set every property with `all`. */
function pickWritten(style: CSSStyleDeclaration | undefined, names: readonly string[]): Styles {
  const all = style?.getPropertyValue("all");
  return {
    ...(all && Object.fromEntries(names.map((name) => [name, all]))),
    ...pick(style, names),
  };
}

/**
 * The value that an element's rules and inline style give a property, if it needs no cascade. It is
 * empty if none of them sets it, and `undefined` if only the DOM can tell.
 */
export function soleValue(property: string, rules: Rule[], inline: Styles): string | undefined {
  let sole = inline[property];
  for (const { styles, isConditional } of rules) {
    const value = styles[property];
    if (value && (isConditional || value !== (sole ??= value))) return undefined;
  }
  return isIndirect(sole) ? undefined : (sole ?? "");
}

/**
 * Returns a function that lists the rules that match an element and set one of some properties,
 * for as long as the style sheets do not change.
 */
export function ruleFinder(
  document: Document,
  properties: readonly string[],
): (element: Element) => Rule[] {
  const byKey = new Map<string, Entry[]>();
  let count = 0;

  function add(selector: string, source: CSSStyleRule, isConditional: boolean): void {
    const entry: Entry = { id: count++, selector, source, isConditional, styles: undefined };
    for (const key of keysOf(selector)) {
      if (byKey.has(key)) byKey.get(key)!.push(entry);
      else byKey.set(key, [entry]);
    }
  }

  function addAll(rules: Iterable<CSSRule>, isConditional: boolean, outer?: string): void {
    for (const rule of rules) {
      const { selectorText, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
      const selector = selectorText ? nest(selectorText, outer) : outer;
      if (selector && "style" in rule) add(selector, rule as CSSStyleRule, isConditional);
      addAll(cssRules ?? styleSheet?.cssRules ?? [], true, selector);
    }
  }

  for (const sheet of [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])]) {
    addAll(sheet.cssRules, sheet.disabled || sheet.media?.length > 0);
  }
  return (element) => {
    if (count === 0) return [];
    const classes = element.getAttribute("class")?.match(/\S+/g) ?? [];
    const keys = [ANY, element.localName.toLowerCase(), ...classes.map((name) => `.${name}`)];
    const candidates = new Set(keys.flatMap((key) => byKey.get(key) ?? []));
    return [...candidates].filter((entry): entry is Entry & Rule => {
      entry.styles ??= pickWritten(entry.source.style, properties);
      return Object.keys(entry.styles).length > 0 && matches(element, entry.selector);
    });
  };
}

function nest(selector: string, outer: string | undefined): string {
  if (!outer) return selector;
  return selector.includes("&")
    ? selector.replaceAll("&", `:is(${outer})`)
    : `:is(${outer}) ${selector}`;
}

/** For each selector of a list, a class or a tag that its matches must have. */
function keysOf(list: string): string[] {
  if (!keysBySelector.has(list)) keysBySelector.set(list, readKeys(list));
  return keysBySelector.get(list)!;
}

function readKeys(list: string): string[] {
  // An escaped character is kept in a form that the patterns below take for a letter.
  let plain = list.replace(
    /\\([^\da-f])/gi,
    (_, escaped: string) => `\uFDD0${escaped.charCodeAt(0)}\uFDD1`,
  );
  if (plain.includes("\\")) return [ANY];
  const innermost = /"[^"]*"|'[^']*'|\[[^[\]"']*\]|\([^()"']*\)/g;
  while (plain.search(innermost) >= 0) plain = plain.replace(innermost, ":x");
  return plain.split(",").map((selector) => {
    const last = selector
      .trim()
      .split(/[\s>+~]+/)
      .at(-1)!;
    const key =
      /\.[^.:#]+/.exec(last)?.[0] ?? /^[a-z][\w-]*(?=$|[:#])/i.exec(last)?.[0].toLowerCase() ?? ANY;
    return key.replace(/\uFDD0(\d+)\uFDD1/g, (_, code: string) =>
      String.fromCharCode(Number(code)),
    );
  });
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // The DOM cannot read this selector, so it does not apply the rule either.
    return false;
  }
}
