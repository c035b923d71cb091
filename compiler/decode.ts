import { CompileError } from "./compile-error.ts";
import { problem } from "./errors.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A file's text, and how it was saved. */
export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
  bom: boolean;
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. It throws a `CompileError` for anything else. */
export function decode(bytes: Uint8Array, filename: string): Decoded {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const invalid = firstInvalid(bytes, encoding, text);
  if (invalid !== undefined) {
    const problems = [problem("invalid-bytes", invalid, encoding.toUpperCase())];
    throw new CompileError(text, filename, problems);
  }
  return { text, encoding, bom: encoding !== "utf-8" || hasUtf8Bom(bytes) };
}

function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return "utf-8";
}

function hasUtf8Bom([first, second, third]: Uint8Array): boolean {
  return first === 0xef && second === 0xbb && third === 0xbf;
}

/** The offset in `text` of the first character that the bytes do not spell. */
function firstInvalid(bytes: Uint8Array, encoding: Encoding, text: string): number | undefined {
  // UTF-16 without a mark, and UTF-32, decode without complaint into text that is full of NULs.
  if (text.slice(0, 2).includes("\0")) return 0;
  if (!text.includes("\uFFFD")) return undefined;

  // A replacement character may also have been written on purpose, so the decoder has to tell.
  const read = (length: number): string | undefined => {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes.subarray(0, length), { stream: length < bytes.length });
    } catch {
      return undefined;
    }
  };
  if (read(bytes.length) !== undefined) return undefined;
  let [valid, invalid] = [0, bytes.length];
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >> 1;
    if (read(middle) === undefined) invalid = middle;
    else valid = middle;
  }
  return read(valid)?.length;
}

/** The reverse of `decode()`. */
export function encode({ text, encoding, bom }: Decoded): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}
