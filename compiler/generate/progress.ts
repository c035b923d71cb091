/** Says on stderr what is going on. A terminal gets one line that counts, and a log one line a stage. */
export interface Progress {
  /** Starts a stage, and returns the function that counts one of its items. */
  start(label: string, total: number): () => void;
  end(): void;
}

export function createProgress(stream: NodeJS.WriteStream): Progress {
  const show = (text: string): void => {
    if (stream.isTTY) stream.write(`\r\x1B[K${text}`);
  };
  return {
    start(label, total) {
      let done = 0;
      if (stream.isTTY) show(`${label} (${total})`);
      else stream.write(`${label} (${total})\n`);
      return () => show(`${label} (${++done} of ${total})`);
    },
    end: () => show(""),
  };
}
