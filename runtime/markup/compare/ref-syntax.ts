import { tokensOf } from "../normalize/normal-tree.ts";

/** A name in a `:ref`, and the id that stands at its place. */
export type RefUse = [name: string, id: string];

const LINK = /^(?:#(.+)|url\(["']?#(.+?)["']?\))$/;

/**
 * Reads the ids out of an attribute's value, or nothing if it has not the shape of the `:ref`.
 * That is a list of names, each of which may stand for `#id` or `url(#id)` too, or a text with
 * `{name}` in the place of each id.
 */
export function readRefs(ref: string, value: string): RefUse[] | undefined {
  if (/\{[^{}\s]+\}/.test(ref)) return readTemplate(ref, value);
  const [names, ids] = [tokensOf(ref), tokensOf(value)];
  if (names.length !== ids.length) return undefined;
  const uses: RefUse[] = [];
  for (const [index, name] of names.entries()) {
    const id = ids[index]!;
    if (LINK.test(name) && (!LINK.test(id) || name[0] !== id[0])) return undefined;
    uses.push([unlink(name), unlink(id)]);
  }
  return uses;
}

function unlink(token: string): string {
  const link = LINK.exec(token);
  return link?.[1] ?? link?.[2] ?? token;
}

function readTemplate(ref: string, value: string): RefUse[] | undefined {
  // DOMs differ on the quotes in url(), and on a style's last semicolon.
  const plain = (text: string): string =>
    tokensOf(text)
      .join(" ")
      .replace(/url\((["'])(.*?)\1\)/g, "url($2)")
      .replace(/;$/, "");
  const pieces = plain(ref).split(/\{([^{}\s]+)\}/);
  const source = pieces.map((piece, index) =>
    index % 2 ? "(\\S+?)" : piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
  );
  const ids = new RegExp(`^${source.join("")}$`).exec(plain(value))?.slice(1);
  return ids?.map((id, index) => [pieces[2 * index + 1]!, id]);
}
