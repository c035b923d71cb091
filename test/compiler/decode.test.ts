import { expect, test } from "vitest";
import { decode } from "../../compiler/decode.ts";

const TEXT = "// é 語 😀 \uFFFD\n<Fact />";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["utf-8", false, Buffer.from(TEXT)],
  ["utf-8", true, Buffer.from(`\uFEFF${TEXT}`)],
  ["utf-16le", true, utf16(`\uFEFF${TEXT}`)],
  ["utf-16be", true, utf16(`\uFEFF${TEXT}`).swap16()],
])("reads %s, with a mark: %s", (encoding, bom, bytes) => {
  expect(decode(bytes, "a.tsx")).toEqual({ text: TEXT, encoding, bom });
});

test.each([
  [
    "a code page",
    Buffer.concat([Buffer.from("\uFFFD\ncaf"), Buffer.from("é;", "latin1")]),
    "2:4",
    "UTF-8",
  ],
  ["a cut character", Buffer.from("a語").subarray(0, 3), "1:2", "UTF-8"],
  ["a lone surrogate", utf16("\uFEFFa\n\uD800b"), "2:1", "UTF-16LE"],
  ["UTF-16 without a mark", utf16("<Fact />"), "1:1", "UTF-8"],
])("points at %s", (_, bytes, place, encoding) => {
  expect(() => decode(bytes, "a.tsx")).toThrow(
    `a.tsx:${place} [invalid-bytes] The file has bytes that are not valid ${encoding}.`,
  );
});
