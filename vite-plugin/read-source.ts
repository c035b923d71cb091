import { readFile } from "node:fs/promises";
import { decode } from "../compiler/decode.ts";
import { mayHoldFacts } from "../compiler/precheck.ts";

/** Vite reads every file as UTF-8. Where that went wrong in a fact file, this reads it again. */
export async function readSource(code: string, file: string): Promise<string> {
  const misread = code.includes("\uFFFD") || code.includes("\0");
  // Read as UTF-8, the ASCII in a UTF-16 file is still there, between NULs.
  if (!misread || !mayHoldFacts(code.replaceAll("\0", ""))) return code;
  const bytes = await readFile(file).catch(() => undefined);
  if (!bytes) return code;
  const { text, encoding } = decode(bytes, file);
  return encoding === "utf-8" ? code : text;
}
