const SHORT_FORMATS = new Map([
  ["text", "text/plain"],
  ["url", "text/uri-list"],
]);

/**
 * The `dataTransfer` of a drag within the page. jsdom has no DataTransfer, and one that a script
 * makes in a browser ignores `effectAllowed` and `dropEffect`.
 */
export class DragData {
  dropEffect = "none";
  effectAllowed = "uninitialized";
  readonly files: readonly File[] = [];
  readonly #data = new Map<string, string>();

  get types(): string[] {
    return [...this.#data.keys()];
  }

  get items(): object[] {
    const items = [...this.#data].map(([type, data]) => ({
      kind: "string",
      type,
      getAsString: (callback: (data: string) => void) => callback(data),
      getAsFile: () => null,
    }));
    return Object.assign(items, { add: (data: string, type: string) => this.setData(type, data) });
  }

  getData(format: string): string {
    return this.#data.get(typeOf(format)) ?? "";
  }

  setData(format: string, data: unknown): void {
    this.#data.set(typeOf(format), String(data));
  }

  clearData(format?: string): void {
    if (format === undefined) this.#data.clear();
    else this.#data.delete(typeOf(format));
  }

  /** Nothing is drawn, so the image is not needed. */
  setDragImage(): void {}
}

function typeOf(format: string): string {
  return SHORT_FORMATS.get(format.toLowerCase()) ?? format.toLowerCase();
}
