import { problem, type Problem } from "../errors.ts";
import { MAX_ELEMENTS, MAX_SOURCE_BYTES } from "../limits.ts";

/** Why a source is too large to parse, if it is. */
export function sizeProblem(source: string): Problem | undefined {
  if (isTooLarge(source)) return problem("file-too-large", 0);
  return hasTooManyElements(source) ? problem("too-many-elements", 0) : undefined;
}

function isTooLarge(source: string): boolean {
  // A UTF-16 unit takes one to three bytes in UTF-8, so most files need no encoding to tell.
  if (source.length * 3 <= MAX_SOURCE_BYTES) return false;
  return (
    source.length > MAX_SOURCE_BYTES || new TextEncoder().encode(source).length > MAX_SOURCE_BYTES
  );
}

/** Counts the ends of elements in the text, since parsing them is what would run out of memory. */
function hasTooManyElements(source: string): boolean {
  if (source.length <= MAX_ELEMENTS * "<i/>".length) return false;
  const end = /<\/>?|\/>/g;
  let count = 0;
  while (count <= MAX_ELEMENTS && end.test(source)) count++;
  return count > MAX_ELEMENTS;
}
