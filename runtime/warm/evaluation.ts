const LISTENERS = "__vitest_facts_evaluation__";

let count = 0;

/**
 * Imports a module, and calls `before` and `after` around its top-level code. Reading its files
 * takes many turns of the event loop, in which tests go on, but Node then runs all of a module's
 * imports in one go and in order. So it is imported between two modules of ours.
 */
export async function importBetween(
  url: string,
  before: () => void,
  after: () => void,
): Promise<void> {
  const host = globalThis as { [LISTENERS]?: Record<number, () => void> };
  const listeners = (host[LISTENERS] ??= {});
  const calling = (listener: () => void): string => {
    listeners[++count] = listener;
    return moduleOf(`globalThis.${LISTENERS}[${count}]();`);
  };
  const urls = [calling(before), url, calling(after)];
  await import(
    /* @vite-ignore */ moduleOf(urls.map((each) => `import ${JSON.stringify(each)};`).join(""))
  );
}

function moduleOf(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
