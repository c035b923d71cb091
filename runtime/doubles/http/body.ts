type Chunk = ReadableStreamReadResult<Uint8Array>;

/** The body of a `<Respond>`'s response. Its function may return one response many times. */
interface Source {
  reader: ReadableStreamDefaultReader<Uint8Array>;
  chunks: Promise<Chunk>[];
  clients: number;
}

const sources = new WeakMap<Response, Source>();

/**
 * Streams the body of a response to one client. An abort fails the stream. When the last client
 * has cancelled or aborted, the response's own stream is cancelled, as a server would notice.
 */
export function streamBody(response: Response, signal: AbortSignal): ReadableStream<Uint8Array> {
  const source = sources.get(response) ?? open(response);
  let index = 0;
  let isOpen = true;
  const leave = (reason?: unknown): void => {
    if (isOpen && --source.clients === 0) source.reader.cancel(reason).catch(() => {});
    isOpen = false;
  };

  source.clients++;
  return new ReadableStream({
    start(stream) {
      signal.addEventListener("abort", () => {
        if (isOpen) stream.error(signal.reason);
        leave(signal.reason);
      });
    },
    async pull(stream) {
      const { done, value } = await chunkAt(source, index++).catch((cause: unknown) => {
        throw new TypeError("Failed to fetch", { cause });
      });
      if (!isOpen) return;
      // A copy, so that the client cannot change what the next one gets.
      if (!done) return stream.enqueue(Uint8Array.from(toBytes(value)));
      stream.close();
      leave();
    },
    cancel: leave,
  });
}

function open(response: Response): Source {
  const source = { reader: response.body!.getReader(), chunks: [], clients: 0 };
  sources.set(response, source);
  // A fixed body is one chunk. It is read now, before a client can cancel it for later ones.
  chunkAt(source, 0).catch(() => {});
  return source;
}

function chunkAt({ reader, chunks }: Source, index: number): Promise<Chunk> {
  return (chunks[index] ??= reader.read());
}

/** happy-dom streams a body of text as that text. */
function toBytes(chunk: Uint8Array | string): Uint8Array {
  return typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
}
