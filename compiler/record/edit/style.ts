import type { JSXAttribute, ObjectExpression, ObjectProperty } from "@babel/types";
import { splitDeclarations } from "../../../runtime/shared/markup/declarations.ts";
import type { Edit } from "../../../runtime/shared/recording.ts";
import { nameOf } from "../../syntax/jsx.ts";
import { rangeOf } from "../../syntax/walk.ts";
import type { Attribute } from "../jsx/attribute.ts";
import { styleKey, styleObject, styleValue } from "../jsx/style-object.ts";
import { verbatim, type Doc } from "../layout.ts";
import { spliced } from "../splice.ts";
import { indentAt } from "../style.ts";
import type { Expectation } from "./kept.ts";

/** Gives a style object new declarations, and keeps the members that still hold. */
export function editStyle(
  { source, dialect }: Expectation,
  prop: JSXAttribute,
  css: string,
  edit: Edit,
): Attribute | undefined {
  let object = prop.value?.type === "JSXExpressionContainer" ? prop.value.expression : undefined;
  if (object?.type === "TSAsExpression") object = object.expression;
  if (object?.type !== "ObjectExpression") return undefined;

  const members = membersOf(object);
  const holding = new Set(edit.keptStyles?.map(styleKey));
  const declarations = splitDeclarations(css);
  const hasSameKeys =
    object.properties.length === declarations.length &&
    declarations.every(
      ({ property }, index) => members.get(styleKey(property)) === object.properties[index],
    );
  if (hasSameKeys) {
    const splices = declarations
      .filter(({ property }) => !holding.has(styleKey(property)))
      .map((declaration) => {
        const { shorthand, value } = members.get(styleKey(declaration.property))!;
        const key = shorthand ? `${styleKey(declaration.property)}: ` : "";
        return { ...rangeOf(value), text: key + styleValue(declaration, dialect) };
      });
    const text = spliced(source, rangeOf(prop), splices);
    return { doc: verbatim(text, indentAt(source, prop.start!)), isQuoted: false };
  }

  const kept = new Map<string, Doc>();
  for (const [key, { start, end }] of members) {
    if (holding.has(key))
      kept.set(key, verbatim(source.slice(start!, end!), indentAt(source, start!)));
  }
  const doc = styleObject(css, dialect, kept);
  return doc === undefined ? undefined : { doc: [nameOf(prop), "=", doc], isQuoted: false };
}

/** The members whose keys are written out, by React's spelling of the key. */
function membersOf({ properties }: ObjectExpression): Map<string, ObjectProperty> {
  const members = new Map<string, ObjectProperty>();
  for (const member of properties) {
    if (member.type !== "ObjectProperty" || member.computed) continue;
    if (member.key.type === "Identifier") members.set(member.key.name, member);
    if (member.key.type === "StringLiteral") members.set(styleKey(member.key.value), member);
  }
  return members;
}
