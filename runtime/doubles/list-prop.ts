import { misuse } from "../session/failure.ts";
import { describeValue } from "./describe-value.ts";

/** Reads a context prop that is a list of what one function makes. `example` shows a right one. */
export function readList<T>(
  prop: string,
  list: unknown,
  isItem: (item: unknown) => item is T,
  example: string,
): readonly T[] {
  if (list === undefined) return [];
  const fix = `Write ${prop}={[${example}]}.`;
  if (!Array.isArray(list)) {
    throw misuse(`\`${prop}\` must be an array, but is ${describeValue(list)}. ${fix}`);
  }
  const index = list.findIndex((item) => !isItem(item));
  if (index >= 0) throw misuse(`\`${prop}[${index}]\` is ${describeValue(list[index])}. ${fix}`);
  return list as T[];
}
