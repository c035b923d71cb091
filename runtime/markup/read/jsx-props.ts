import { directiveProblem, parseDirective, type Modifier } from "../../shared/markup/directives.ts";
import { BOOLEAN_ATTRIBUTES, type Tag } from "../../shared/markup/elements.ts";
import { choiceText } from "../normalize/form-state.ts";
import { classText, styleText } from "./jsx-class-and-style.ts";
import { domName, NOT_ATTRIBUTES } from "../../shared/markup/prop-names.ts";
import { isMatcher, type AttributeValue } from "../../shared/markup/tree.ts";

export type Props = Record<string, unknown>;

/** Attributes that spell a boolean out as "true" or "false". */
const SPELT_OUT =
  /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck|writingsuggestions|value|autoReverse|externalResourcesRequired|focusable|preserveAlpha)$)/;

/** The attributes that JSX props stand for, in any framework's spelling. */
export function attributesFromProps(props: Props, tag: Tag): Record<string, AttributeValue> {
  const attributes = new Map<string, AttributeValue>();
  for (const [prop, value] of Object.entries(props)) {
    if (value == null || NOT_ATTRIBUTES.has(prop)) continue;
    if (typeof value === "function" && !isMatcher(value)) continue;
    if (/^on[A-Z]/.test(prop) && typeof value !== "string" && !isMatcher(value)) continue;
    const fail = (problem: string): never => {
      throw new SyntaxError(`<${tag.name}> in the expected output: ${problem}`);
    };
    const text = prop.includes(":") ? directiveText(value) : "";
    const problem = directiveProblem(prop, typeof value === "boolean" ? value : text);
    if (problem) fail(problem);

    const directive = parseDirective(prop);
    if (directive?.on === "element") {
      attributes.set(prop, text);
    } else if (directive) {
      if (value === false) continue;
      if (isMatcher(value)) fail(`${prop} takes text. Give the matcher to ${directive.attribute}.`);
      const caseless: Modifier[] =
        value instanceof RegExp && value.ignoreCase ? ["ignoreCase"] : [];
      const parts = [domName(directive.attribute, tag), ...directive.modifiers, ...caseless];
      attributes.set(parts.join(":"), text);
    } else if (value instanceof RegExp) {
      fail(`${prop} is given a RegExp. Write ${prop}:regex={${value}}.`);
    } else if (prop === "autoFocus" && value === true) {
      // React focuses the element and writes no attribute. The other frameworks write one.
      attributes.set("autofocus:ignore", "");
    } else {
      const name = domName(prop, tag);
      const [before, now] = [attributes.get(name), attributeValue(name, value, tag)];
      if (name === "class" && typeof before === "string" && typeof now === "string") {
        attributes.set(name, `${before} ${now}`);
      } else if (before === undefined || !prop.startsWith("default")) {
        attributes.set(name, now);
      }
    }
  }
  if (isPartial(props)) {
    for (const name of unsetNames(props, tag))
      if (!attributes.has(name)) attributes.set(name, false);
  }
  return Object.fromEntries(attributes);
}

export function isPartial(props: Props): boolean {
  return Object.keys(props).some((prop) => props[prop] !== false && /^diff:partial$/i.test(prop));
}

/** What is written as `null` or `undefined` must be absent. A control without a value still has one. */
function unsetNames(props: Props, tag: Tag): string[] {
  return Object.keys(props)
    .filter((prop) => props[prop] == null && !NOT_ATTRIBUTES.has(prop))
    .map((prop) => prop.replace(/(?<!^diff):(?:regex|ref)$/i, ""))
    .filter((prop) => !prop.includes(":"))
    .map((prop) => domName(prop, tag))
    .filter((name) => name !== "value");
}

function directiveText(value: unknown): string {
  if (value instanceof RegExp) return value.source;
  return value === true ? "" : String(value);
}

function attributeValue(name: string, value: unknown, tag: Tag): AttributeValue {
  if (isMatcher(value)) return value;
  if (name === "class") return classText(value);
  if (name === "style") return styleText(value);
  if (typeof value === "boolean") return SPELT_OUT.test(name) ? String(value) : value && "";
  if (BOOLEAN_ATTRIBUTES.has(name) && typeof value === "number") return value ? "" : false;
  if (name === "value" && tag.name === "select" && Array.isArray(value)) {
    return choiceText(value.map(String));
  }
  return String(value);
}
