import { code, literal, type Code } from "../code.ts";
import { sampleText } from "./words.ts";

/** Samples of the platform's classes, by name. Each takes the index of the item that it is part of. */
export const BUILT_IN: Record<string, (index: number) => Code> = {
  Date: (index) => code`new Date(${literal(sampleText(["date"], index))})`,
  Error: () => code`new Error("Something went wrong.")`,
  File: () => code`new File(["Hello"], "notes.txt")`,
  URL: () => code`new URL("https://example.com/docs")`,
  RegExp: () => code`/tea/`,
  Map: () => code`new Map()`,
  ReadonlyMap: () => code`new Map()`,
  Set: () => code`new Set()`,
  ReadonlySet: () => code`new Set()`,
};
