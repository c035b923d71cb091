import path from "node:path";
import { ts } from "@ts-morph/common";
import { code, literal, type Code } from "../code.ts";
import { isFromPackage } from "./kinds.ts";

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
export function choicesOf(prop: ts.Symbol, checker: ts.TypeChecker): Code[] {
  const type = checker.getTypeOfSymbol(prop);
  const members = type.isUnion() ? type.types : [type];
  // A package's `"text" | "email" | (string & {})` only suggests values.
  const open =
    ts.TypeFlags.String |
    ts.TypeFlags.Number |
    (isFromPackage(prop) ? ts.TypeFlags.Intersection : 0);
  if (members.some(({ flags }) => flags & open)) return [];

  // The checker has its own order, so the order of the source is looked up.
  const symbols = [prop, checker.getNonNullableType(type).aliasSymbol];
  const source = symbols
    .flatMap((symbol) => symbol?.declarations ?? [])
    .map((node) => node.getSourceFile().text.slice(node.pos, node.end))
    .join();
  const place = (member: ts.Type): number => {
    const value = member.isStringLiteral() ? member.value : "";
    const places = [`"${value}"`, `'${value}'`, ` ${value}:`].map((text) => source.indexOf(text));
    return Math.min(...places.filter((index) => index >= 0), source.length);
  };
  return members
    .toSorted((a, b) => place(a) - place(b))
    .map((member) => literalOfType(member, checker))
    .filter((value) => value !== undefined);
}
