import path from "node:path";
import { ts } from "@ts-morph/common";
import { code, literal, type Code } from "../code.ts";

/** The one value of a literal type. A member of an enum has one only if the enum is exported. */
export function literalOfType(type: ts.Type, checker: ts.TypeChecker): Code | undefined {
  if (type.flags & ts.TypeFlags.EnumLiteral) return enumMember(type.symbol);
  if (type.isStringLiteral() || type.isNumberLiteral()) return literal(type.value);
  return type.flags & ts.TypeFlags.BooleanLiteral ? [checker.typeToString(type)] : undefined;
}

function enumMember({ valueDeclaration: declaration }: ts.Symbol): Code | undefined {
  const member =
    declaration && ts.isEnumDeclaration(declaration) ? declaration.members[0] : declaration;
  if (!member || !ts.isEnumMember(member) || !ts.isIdentifier(member.name)) return undefined;
  const file = member.getSourceFile();
  const isExported = ts.getCombinedModifierFlags(member.parent) & ts.ModifierFlags.Export;
  if (!isExported || file.isDeclarationFile) return undefined;
  const name = member.parent.name.text;
  const from = path.resolve(file.fileName.replace(/(?<=\.vue)\.tsx$/, ""));
  return code`${{ from, exported: name, name }}.${member.name.text}`;
}

/** The values that a union or a boolean offers. A prop that takes any text or number offers none. */
export function choicesOf(type: ts.Type, checker: ts.TypeChecker): Code[] {
  const members = type.isUnion() ? type.types : [type];
  if (members.some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number))) return [];
  return members
    .map((member) => literalOfType(member, checker))
    .filter((value) => value !== undefined);
}
