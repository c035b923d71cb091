import fs from "node:fs";
import { decode } from "../../compiler/decode.ts";
import { encode } from "../../compiler/record/encode.ts";
import { record, type Outcome, type Request } from "../../compiler/record/index.ts";
import type { Widths } from "../../compiler/record/style.ts";
import { idOf, type CompiledFile } from "./compiled-files.ts";
import { replaceFile } from "./save.ts";

export const CHANGED =
  "The file is not what this run compiled: it was saved since, or another plugin changes it first. Run it again.";

/** Writes recordings into a file, if that still has the content that `id` stands for. */
export function writeFile(
  id: string,
  { path, framework }: CompiledFile,
  requests: readonly Request[],
  widths: Widths,
): Outcome[] {
  const refuseAll = (refusal: string): Outcome[] => requests.map(() => ({ refusal }));
  try {
    const bytes = fs.readFileSync(path);
    const { text, encoding, bom } = decode(bytes, path);
    // Offsets count a byte-order mark where Vite has left it in the source.
    const source = [text, `\uFEFF${text}`].find((each) => idOf(path, each) === id);
    if (source === undefined) return refuseAll(CHANGED);

    const result = record(source, requests, { filename: path, framework, ...widths });
    if (result.source === source) return result.outcomes;
    const written = encode({
      text: result.source.slice(source.length - text.length),
      encoding,
      bom,
    });
    return replaceFile(path, bytes, written) ? result.outcomes : refuseAll(CHANGED);
  } catch (error) {
    return refuseAll(`The file cannot be written: ${(error as Error).message}.`);
  }
}
