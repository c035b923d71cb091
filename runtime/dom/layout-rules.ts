// A simulated DOM takes up to a millisecond to compute an element's style, since it tries every rule
// of every sheet. Few rules set the properties in question, and elements that match the same ones
// have the same answer.

export interface Rule {
  id: number;
  selector: string;
  /** Which of the properties it sets. */
  properties: string[];
  /** Whether it takes a value from elsewhere, so that its matches may differ. */
  isIndirect: boolean;
}

const ANY = "*";

/** The sheets of a library hold thousands of selectors, which every look meets again. */
const keysBySelector = new Map<string, string[]>();

export function isIndirect(value: string): boolean {
  return /var\(|inherit/.test(value);
}

/**
 * Returns a function that lists the rules that match an element and set one of some properties.
 * Conditions such as `@media` are not looked at: the DOM decides which of the rules wins.
 */
export function ruleFinder(
  document: Document,
  properties: readonly string[],
): (element: Element) => Rule[] {
  const byKey = new Map<string, Rule[]>();
  let count = 0;

  function add(selector: string, style: CSSStyleDeclaration): void {
    const set = style.getPropertyValue("all")
      ? [...properties]
      : properties.filter((name) => style.getPropertyValue(name));
    if (set.length === 0) return;
    const indirect = set.some((name) => isIndirect(style.getPropertyValue(name)));
    const rule: Rule = { id: count++, selector, properties: set, isIndirect: indirect };
    for (const key of keysOf(selector)) {
      if (byKey.has(key)) byKey.get(key)!.push(rule);
      else byKey.set(key, [rule]);
    }
  }

  function addAll(rules: Iterable<CSSRule> | undefined, outer?: string): void {
    for (const rule of rules ?? []) {
      const { selectorText, style, cssRules, styleSheet } = rule as Partial<
        CSSStyleRule & CSSImportRule
      >;
      const selector = selectorText ? nest(selectorText, outer) : outer;
      if (selector && style) add(selector, style);
      addAll(cssRules ?? styleSheet?.cssRules, selector);
    }
  }

  for (const sheet of [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])]) {
    addAll(sheet.cssRules);
  }
  return (element) => {
    if (count === 0) return [];
    const classes = element.getAttribute("class")?.match(/\S+/g) ?? [];
    const keys = [ANY, element.localName.toLowerCase(), ...classes.map((name) => `.${name}`)];
    const candidates = new Set(keys.flatMap((key) => byKey.get(key) ?? []));
    return [...candidates].filter(({ selector }) => matches(element, selector));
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
