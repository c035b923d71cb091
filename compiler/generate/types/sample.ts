import { ts } from "@ts-morph/common";
import { propertyKey } from "../../print/literals.ts";
import { code, joined, literal, spell, type Code } from "../code.ts";
import { BUILT_IN } from "./built-ins.ts";
import { isFromPackage, isMarkup, isReference } from "./kinds.ts";
import { literalOfType } from "./literals.ts";
import { guessKind, sampleNumber, sampleText, SHOWS } from "./words.ts";

/** Where in a component's props a value is wanted. */
export interface Place {
  checker: ts.TypeChecker;
  /** The component's name, then those of the props and fields that lead here. */
  names: string[];
  /** Which item of a list this is part of. */
  index: number;
  /** The object types that are being filled, so that a recursive one ends. */
  open: ts.Type[];
  /** Whether a type parameter must be an object, because a prop names one of its keys. */
  generics: { areObjects: boolean };
}

const { TypeFlags: Is } = ts;
const NOTHING = Is.Undefined | Is.Null | Is.Void;

/** A type with more required members is a library's own object, which nobody writes by hand. */
const MAX_MEMBERS = 24;
const MAX_DEPTH = 5;

/** A value of the type, or undefined if none can be written down. */
export function sample(type: ts.Type, place: Place): Code | undefined {
  const { checker, names, index } = place;
  const name = names.at(-1)!;
  const { flags } = type;
  if (flags & Is.Boolean) return literal(SHOWS.test(name));
  if (type.isUnion()) return sampleUnion(type, place);
  if (flags & (Is.Any | Is.Unknown)) return guess(place);
  if (flags & Is.String) return literal(sampleText(names, index));
  if (flags & Is.Number) return literal(sampleNumber(name, index));
  if (flags & Is.BigInt) return code`BigInt(${literal(index + 1)})`;
  if (flags & NOTHING) return [flags & Is.Null ? "null" : "undefined"];
  if (flags & Is.Literal) return literalOfType(type, checker);
  if (flags & Is.NonPrimitive) return code`{}`;
  if (flags & Is.Index) {
    place.generics.areObjects = true;
    return literal("name");
  }
  if (flags & Is.Instantiable) return sampleGeneric(type, place);
  if (type.isIntersection() && type.types.some((each) => each.flags & Is.Index)) {
    return sample(
      type.types.find((each) => each.flags & Is.Index)!,
      place,
    );
  }
  return flags & (Is.Object | Is.Intersection) ? sampleObject(type, place) : undefined;
}

function guess({ names, index }: Place): Code {
  const name = names.at(-1)!;
  const kind = guessKind(name);
  if (kind === "function") return code`() => {}`;
  if (kind === "boolean") return literal(SHOWS.test(name));
  return literal(kind === "number" ? sampleNumber(name, index) : sampleText(names, index));
}

function sampleUnion({ types }: ts.UnionType, place: Place): Code | undefined {
  const solid = types.filter(({ flags }) => !(flags & NOTHING));
  if (solid.every(({ flags }) => flags & Is.BooleanLiteral) && solid.length === 2) {
    return literal(SHOWS.test(place.names.at(-1)!));
  }
  // Text reads best. The items of a list take different values of a choice.
  const rank = (type: ts.Type): number =>
    type.flags & Is.String ? 0 : type.flags & Is.BooleanLiteral ? 2 : 1;
  const shift = solid.every(({ flags }) => flags & Is.Literal) ? place.index % solid.length : 0;
  const ordered = [...solid.slice(shift), ...solid.slice(0, shift)].sort(
    (a, b) => rank(a) - rank(b),
  );
  // `ElementType` is a component or any of the HTML tags.
  const isComponent =
    solid.some((each) => each.getCallSignatures().length > 0) && solid.length > 50;
  if (isComponent) return literal("span");
  for (const member of [...ordered, ...types.filter(({ flags }) => flags & NOTHING)]) {
    const value = sample(member, place);
    if (value) return value;
  }
  return undefined;
}

function sampleGeneric(type: ts.Type, place: Place): Code | undefined {
  const constraint = place.checker.getBaseConstraintOfType(type);
  const isFree = !constraint || constraint === type || constraint.flags & (Is.Unknown | Is.Any);
  if (isFree && !type.isTypeParameter()) return guess(place);
  if (isFree && !place.generics.areObjects) return literal(sampleText(["item"], place.index));
  if (!isFree && !(constraint.flags & (Is.Object | Is.NonPrimitive)))
    return sample(constraint, place);
  const fields = isFree ? new Map<string, Code>() : fieldsOf(constraint, place);
  if (fields && !fields.has("name") && (place.generics.areObjects || fields.size === 0)) {
    fields.set("name", literal(sampleText(["item"], place.index)));
  }
  return fields && objectOf(fields);
}

function sampleObject(type: ts.Type, place: Place): Code | undefined {
  const { checker, names, open } = place;
  const typeName = type.getSymbol()?.name ?? "";
  const [argument] = isReference(type) ? checker.getTypeArguments(type) : [];
  if (Object.hasOwn(BUILT_IN, typeName) && isFromPackage(type.symbol))
    return BUILT_IN[typeName]!(place.index);
  if (isMarkup(type)) return code`<span>{${literal(sampleText(names, place.index))}}</span>`;
  if (typeName === "Promise" && argument) {
    const value = sample(argument, place);
    return value && code`Promise.resolve(${value})`;
  }
  if (checker.isTupleType(type)) {
    const items = checker
      .getTypeArguments(type as ts.TypeReference)
      .map((item, index) => sample(item, { ...place, index }));
    return items.every((item) => item !== undefined) ? code`[${joined(items)}]` : undefined;
  }
  if (checker.isArrayType(type) && argument) {
    const indexes = open.length > 1 ? [place.index] : [0, 1];
    return code`[${joined(indexes.flatMap((index) => [sample(argument, { ...place, index })].filter((item) => item !== undefined)))}]`;
  }
  const [signature] = type.getCallSignatures();
  if (signature) return sampleFunction(signature, place);
  const fields = fieldsOf(type, place);
  return fields && objectOf(fields);
}

function sampleFunction(signature: ts.Signature, place: Place): Code | undefined {
  const { checker } = place;
  const result = signature.getReturnType();
  const results = result.isUnion() ? result.types : [result];
  if (results.some(({ flags }) => flags & (Is.Void | Is.Any | Is.Unknown))) return code`() => {}`;
  const awaited = checker.getAwaitedType(result);
  if (awaited && awaited.flags & (Is.Void | Is.Any | Is.Unknown)) return code`async () => {}`;

  // `renderItem` and `getKey` must give something else for each item.
  const [parameter] = signature.parameters;
  if (parameter && results.some(({ flags }) => flags & Is.String)) {
    const item = spell(sample(checker.getTypeOfSymbol(parameter), place) ?? []);
    const field = /^\{ (?:[^{]*, )?(name|title|label|id): "/.exec(item)?.[1];
    const name = /^[a-z]\w*$/.test(parameter.name) ? parameter.name : "item";
    if (field) return code`(${name}) => ${name}.${field}`;
    if (item.startsWith('"')) return code`(${name}) => ${name}`;
  }
  const value = sample(result, place);
  return value && (spell(value).startsWith("{") ? code`() => (${value})` : code`() => ${value}`);
}

function fieldsOf(type: ts.Type, place: Place): Map<string, Code> | undefined {
  const { checker, names, open } = place;
  const members = checker.getPropertiesOfType(type);
  const required = members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isInstance = Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
  const isTooMuch =
    required.length > MAX_MEMBERS || open.length >= MAX_DEPTH || open.includes(type);
  if (isInstance || isTooMuch || type.getConstructSignatures().length > 0) return undefined;

  const wanted =
    required.length > 0 ? required : members.filter((each) => !isFromPackage(each)).slice(0, 3);
  const fields = new Map<string, Code>();
  for (const member of wanted) {
    const inner = { ...place, names: [...names, member.name], open: [...open, type] };
    const value = member.name.startsWith("__@")
      ? undefined
      : sample(checker.getTypeOfSymbol(member), inner);
    if (!value) return undefined;
    fields.set(member.name, value);
  }
  return fields;
}

function objectOf(fields: ReadonlyMap<string, Code>): Code {
  if (fields.size === 0) return code`{}`;
  return code`{ ${joined([...fields].map(([key, value]) => code`${propertyKey(key, '"')}: ${value}`))} }`;
}
