import { ts } from "@ts-morph/common";

export function isReference(type: ts.Type): type is ts.TypeReference {
  return Boolean(
    type.flags & ts.TypeFlags.Object &&
    (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference,
  );
}

/** An element of React, Preact or Vue. */
export function isMarkup(type: ts.Type): boolean {
  return (
    ["type", "props", "key"].every((name) => type.getProperty(name)) &&
    isFromPackage(type.getSymbol())
  );
}

export function isFromPackage(symbol: ts.Symbol | undefined): boolean {
  const files = symbol?.declarations?.map((each) => each.getSourceFile().fileName) ?? [];
  return files.length > 0 && files.every((file) => file.includes("/node_modules/"));
}
