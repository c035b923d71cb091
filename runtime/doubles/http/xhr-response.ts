/** What an XMLHttpRequest has received so far. */
export interface Received {
  status: number;
  statusText: string;
  url: string;
  headers: Headers;
  chunks: Uint8Array[];
}

const XML = /^(text|application)\/xml$|\+xml$/;

/** The headers that a page may read, with lower-case names and in order. */
export function readableHeaders(received: Received | undefined): [string, string][] {
  return [...(received?.headers ?? [])]
    .map(([name, value]): [string, string] => [name.toLowerCase(), value])
    .filter(([name]) => !/^set-cookie2?$/.test(name))
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
}

export function textOf({ chunks }: Received, mimeType: string): string {
  const [, charset] = /;\s*charset="?([^";]+)/i.exec(mimeType) ?? [];
  try {
    return new TextDecoder(charset).decode(join(chunks));
  } catch {
    return new TextDecoder().decode(join(chunks));
  }
}

/** The `response` of a request that is done, for each `responseType` but text. */
export function objectOf(
  received: Received,
  type: XMLHttpRequestResponseType,
  mimeType: string,
): unknown {
  if (type === "arraybuffer") return join(received.chunks).buffer;
  if (type === "blob") return new Blob([join(received.chunks)], { type: mimeType });
  if (type !== "json") return documentOf(textOf(received, mimeType), type, mimeType);
  try {
    return JSON.parse(textOf(received, ""));
  } catch {
    return null;
  }
}

function documentOf(text: string, type: string, mimeType: string): Document | null {
  const essence = mimeType.replace(/\s*;.*/, "").toLowerCase();
  const parser = new DOMParser();
  if (essence === "text/html") return type ? parser.parseFromString(text, essence) : null;
  if (!XML.test(essence) || !text) return null;
  const parsed = parser.parseFromString(text, "application/xml");
  return parsed.querySelector("parsererror") ? null : parsed;
}

function join(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
