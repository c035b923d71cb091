import { nearest } from "../nearest.ts";

const ELEMENT_DIRECTIVES = [
  "ignore",
  "ignoreChildren",
  "ignoreAttributes",
  "partial",
  "unordered",
  "whitespace",
  "ignoreCase",
  "regex",
] as const;
const MODIFIERS = ["ignore", "regex", "ignoreCase", "ref"] as const;
const WHITESPACE_MODES = ["preserve", "normalize", "RemoveWhitespaceNodes"] as const;

export type ElementDirective = (typeof ELEMENT_DIRECTIVES)[number];
export type Modifier = (typeof MODIFIERS)[number];
export type WhitespaceMode = (typeof WHITESPACE_MODES)[number];

/** `diff:partial` speaks of its element, `id:regex` of one attribute. */
export type Directive =
  | { on: "element"; name: ElementDirective }
  | { on: "attribute"; attribute: string; modifiers: Modifier[] };

/** Names in which a colon is the attribute's own: XML namespaces and HTML-first libraries. */
const NAMESPACED =
  /^(?:xlink|xml|xmlns|xsi|epub|rdf|dc|cc|inkscape|sodipodi|sketch|serif|on|wire|(?:x|v|hx|data-hx)-[^:]*|):/i;

/** Whether an attribute name is meant as a directive, be it spelt right or not. */
export function isDirective(name: string): boolean {
  return name.includes(":") && (!NAMESPACED.test(name) || parseDirective(name) !== undefined);
}

/** The meaning of a directive's name, or nothing for any other name. */
export function parseDirective(name: string): Directive | undefined {
  if (!name.includes(":")) return undefined;
  if (/^diff:/i.test(name)) {
    const known = spelling(name.slice("diff:".length), ELEMENT_DIRECTIVES);
    return known && { on: "element", name: known };
  }
  const parts = name.split(":");
  const modifiers: Modifier[] = [];
  while (parts.length > 1) {
    const modifier = spelling(parts.at(-1)!, MODIFIERS);
    if (!modifier) break;
    modifiers.unshift(modifier);
    parts.pop();
  }
  const attribute = parts.join(":");
  return attribute && modifiers.length > 0 ? { on: "attribute", attribute, modifiers } : undefined;
}

/**
 * What is wrong with a directive, as a sentence with the fix.
 * @param value `true` for a bare name, `undefined` where it is not known yet.
 */
export function directiveProblem(
  name: string,
  value: string | boolean | undefined,
): string | undefined {
  if (!isDirective(name)) return undefined;
  const directive = parseDirective(name);
  if (!directive) return unknownDirective(name);
  if (directive.on === "element") return elementProblem(name, directive.name, value);

  const { attribute, modifiers } = directive;
  if (isDirective(attribute) && nearest(attribute.split(":").at(-1)!, MODIFIERS)) {
    return unknownDirective(attribute);
  }
  if (modifiers.includes("ref")) {
    if (modifiers.length > 1) return `${name} chains :ref, which takes a name. Write it apart.`;
    const named = value === undefined || (typeof value === "string" && value.trim() !== "");
    return named ? undefined : `${name} needs a name for the id, as in ${name}="email".`;
  }
  const problem = modifiers.includes("regex") && typeof value === "string" && patternProblem(value);
  return problem ? `${name} has ${problem}` : undefined;
}

/** Why a pattern does not compile, as the end of a sentence. */
export function patternProblem(pattern: string): string | undefined {
  try {
    wholePattern(pattern, false);
    return undefined;
  } catch (error) {
    const reason = (error as Error).message.split(": ").at(-1);
    return `an invalid pattern, /${pattern}/: ${reason}. Put a backslash before a literal character.`;
  }
}

/** Under `diff:unordered`, one pattern is tried on many candidates in a row. */
let latest: { pattern: string; ignoreCase: boolean; compiled: RegExp } | undefined;

/** A pattern that must match a whole value. Throws if it is invalid. */
export function wholePattern(pattern: string, ignoreCase: boolean): RegExp {
  if (latest?.pattern !== pattern || latest.ignoreCase !== ignoreCase) {
    latest = { pattern, ignoreCase, compiled: compileWhole(pattern, ignoreCase) };
  }
  return latest.compiled;
}

function compileWhole(pattern: string, ignoreCase: boolean): RegExp {
  // Compiled bare first, because wrapping would make "a)|(b" valid.
  const compile = (flags: string): RegExp =>
    new RegExp(`^(?:${new RegExp(pattern, flags).source})$`, ignoreCase ? `${flags}i` : flags);
  try {
    return compile("su");
  } catch {
    // Unicode mode brings \p{L} but refuses harmless escapes such as "\-".
    return compile("s");
  }
}

/** What a flag's value says, or nothing if it is no flag value. */
export function parseFlag(value: string | boolean): boolean | undefined {
  const word = String(value).trim().toLowerCase();
  if (word === "false") return false;
  return word === "" || word === "true" ? true : undefined;
}

export function parseWhitespaceMode(value: string): WhitespaceMode | undefined {
  return spelling(value.trim(), WHITESPACE_MODES);
}

function elementProblem(
  name: string,
  directive: ElementDirective,
  value: string | boolean | undefined,
): string | undefined {
  if (value === undefined) return undefined;
  const written = JSON.stringify(value);
  if (directive !== "whitespace") {
    if (parseFlag(value) !== undefined) return undefined;
    const hint = directive === "regex" ? " The pattern is the element's text." : "";
    return `${name} takes nothing, true or false, not ${written}.${hint}`;
  }
  if (parseWhitespaceMode(String(value))) return undefined;
  const meant = nearest(String(value), WHITESPACE_MODES);
  const hint = meant ? ` Did you mean "${meant}"?` : "";
  return `${name} takes one of ${WHITESPACE_MODES.join(", ")}, not ${written}.${hint}`;
}

function unknownDirective(name: string): string {
  const colon = name.lastIndexOf(":");
  const [owner, word] = [name.slice(0, colon), name.slice(colon + 1)];
  const onElement =
    /^diff:/i.test(name) || (nearest(owner, ["diff"]) && spelling(word, ELEMENT_DIRECTIVES));
  const [prefix, known] = onElement ? ["diff", ELEMENT_DIRECTIVES] : [owner, MODIFIERS];
  const meant = nearest(word, known);
  const fix = meant
    ? `Did you mean ${prefix}:${meant}?`
    : `Use one of ${known.map((each) => `${prefix}:${each}`).join(", ")}.`;
  return `Unknown directive ${name}. ${fix}`;
}

function spelling<Word extends string>(written: string, words: readonly Word[]): Word | undefined {
  const lower = written.toLowerCase();
  return words.find((word) => word.toLowerCase() === lower);
}
