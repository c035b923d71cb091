// Spells one attribute in the JSX of a file's framework, so that it type-checks.
import { TYPED_ATTRIBUTES } from "../../runtime/shared/markup/directive-types.ts";
import { parseDirective } from "../../runtime/shared/markup/directives.ts";
import { BOOLEAN_ATTRIBUTES, type Tag } from "../../runtime/shared/markup/elements.ts";
import { attributeName } from "../../runtime/shared/markup/prop-names.ts";
import type { Value } from "../../runtime/shared/recording.ts";
import { isNumber, jsxString, propertyKey, stringLiteral } from "../print/literals.ts";
import { isFlag, NUMERIC, takesString, typedName } from "./jsx-types.ts";
import type { SourceFile } from "./source-file.ts";
import { Refusal } from "./splice.ts";
import { styleObject } from "./style-object.ts";

const TYPED_DIRECTIVES: ReadonlySet<string> = new Set(TYPED_ATTRIBUTES);

const JSX_NAME = /^[a-z_][\w-]*(?::[a-z_][\w-]*)?$/i;

/** Preact's types have these in lower case only. */
const PREACT_LOWER_CASE = /^(?:class|for|spellcheck|autocorrect|enterkeyhint|popover.*)$/;

/** Whether JSX can spell the name, and would read it back as this attribute. */
export function isJsxAttribute(tag: Tag, name: string): boolean {
  return JSX_NAME.test(name) && attributeName(name, tag) === name;
}

/** The framework's name for an attribute, unless its types have none. */
export function propName(tag: Tag, name: string, { framework }: SourceFile): string | undefined {
  const directive = parseDirective(name);
  if (directive?.on === "element") return name;
  const attribute = directive?.attribute ?? name;
  const typed = typedName(tag, attribute, framework);
  const isCamel =
    framework === "react" ||
    (framework === "preact" && tag.namespace === "html" && !PREACT_LOWER_CASE.test(attribute));
  const isSame = typed !== undefined && attributeName(typed, tag) === attribute;
  const spelled = (isSame && isCamel ? typed : attribute) + name.slice(attribute.length);
  // TypeScript lets any name with a hyphen through.
  const isKnown =
    spelled.includes("-") || (directive ? TYPED_DIRECTIVES.has(spelled.split(":")[0]!) : isSame);
  return isKnown && JSX_NAME.test(spelled) ? spelled : undefined;
}

/** @param written The name as the file spells it already. */
export function printAttribute(
  tag: Tag,
  name: string,
  value: Value,
  file: SourceFile,
  written?: string,
): string {
  const { framework, typescript, style } = file;
  if (attributeName(name, tag) !== name) {
    throw new Refusal(
      `JSX cannot say the attribute ${JSON.stringify(name)}. Give the expectation \`html\` instead of children.`,
    );
  }
  const literal = value === false ? "undefined" : stringLiteral(value, style.quote);
  const prop =
    written ?? propName(tag, name, file) ?? (!typescript && JSX_NAME.test(name) ? name : undefined);
  if (prop === undefined) {
    // The types do not look for unknown names in a spread.
    const object = `{ ${propertyKey(name, style.quote)}: ${literal} }`;
    return `{...${typescript ? `(${object} as object)` : object}}`;
  }

  const untyped = `${prop}={${literal} as never}`;
  if (value === false) return `${prop}={undefined}`;
  if (isBare(tag, name, value)) return prop;
  if (name === "style" && framework === "react") {
    const object = styleObject(value, file);
    if (object) return `${prop}={${object}}`;
    if (typescript) return untyped;
  }
  if (NUMERIC.has(name) && isNumber(value)) return `${prop}={${value}}`;
  // Their types want a boolean here, and `false` would mean that the attribute is absent.
  const wantsBoolean = framework !== "react" && !name.startsWith("aria-") && isFlag(name, value);
  const isTyped =
    !wantsBoolean && !BOOLEAN_ATTRIBUTES.has(name) && takesString(tag.name, name, value);
  if (typescript && !isTyped) return untyped;
  return `${prop}=${jsxString(value, style.jsxQuote) ?? `{${literal}}`}`;
}

function isBare({ namespace }: Tag, name: string, value: string): boolean {
  if (parseDirective(name)) return value === "" && /^diff:|:ignore$/i.test(name);
  return namespace === "html" && BOOLEAN_ATTRIBUTES.has(name) && (value === "" || value === name);
}
