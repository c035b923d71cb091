import { vi, type TestContext } from "vitest";
import { FIXED_TIME, type Finding, type Request } from "../shared/generate.ts";
import { MUCH_LATER, restartRandom, takeRequests, tell } from "./guard.ts";
import { searchParents, type Attempt } from "./search.ts";

type Content = () => unknown;
type Parent = (inner: Content) => unknown;

interface Probe {
  /** The draft's `render()`, with the wrapper. */
  render(content: Content): Promise<{ unmount(): Promise<void> }>;
  /** The ways to write the component, best first. */
  candidates: { around: Parent; subject: Content }[];
  /** What it may need around those. */
  parents: [name: string, parent: Parent][];
  root?: number;
}

interface Page {
  html: string;
  /** The amount of elements and text, which no generated id changes. */
  size: string;
  error?: string;
  requests: Request[];
}

const NOW = new Date(FIXED_TIME).getTime();

/** Finds the first candidate that shows the component, and the parents that it needs for that. */
export async function probe(test: TestContext, options: Probe): Promise<void> {
  try {
    await tell(test, { finding: await find(test, options) });
  } finally {
    vi.useRealTimers();
  }
}

async function find(
  test: TestContext,
  { render, candidates, parents, root }: Probe,
): Promise<Finding> {
  let failure: Finding = { found: false, requests: [] };
  for (const [candidate, { around, subject }] of candidates.entries()) {
    const look = async (chosen: number[], content: Content, now = NOW): Promise<Page> => {
      await tell(test, {});
      const nest =
        (inner: Content, index: number): Content =>
        () =>
          parents[index]![1](inner);
      return pageOf(
        render,
        chosen.reduceRight(nest, () => around(content)),
        now,
      );
    };
    const pages = new Map<Attempt, Page>();
    const attempt = async (chosen: number[]): Promise<Attempt> => {
      const page = await look(chosen, subject);
      // A closed dialog shows its trigger, so a page that is not empty proves nothing.
      const bare = await look(chosen, () => null);
      const shows = !page.error && page.size !== bare.size;
      const result = { shows, error: page.error, parentsFail: Boolean(bare.error) };
      pages.set(result, page);
      return result;
    };
    const [chosen, result] = await searchParents({
      names: parents.map(([name]) => name),
      root,
      attempt,
    });
    const { html, requests } = pages.get(result)!;
    if (result.shows) {
      const differsAt = async (now: number): Promise<boolean> =>
        (await look(chosen, subject, now)).html !== html;
      const readsClock = (await differsAt(NOW + MUCH_LATER)) && !(await differsAt(NOW));
      return { found: true, candidate, parents: chosen, readsClock, requests };
    }
    // A candidate that ran says more about the component than one that threw.
    if (candidate === 0 || !result.error) failure = { found: false, error: result.error, requests };
  }
  return failure;
}

async function pageOf(render: Probe["render"], content: Content, now: number): Promise<Page> {
  vi.setSystemTime(now);
  restartRandom();
  const before = new Set(globalThis.document?.body.children);
  try {
    const { unmount } = await render(content);
    await vi.dynamicImportSettled();
    const roots = [...document.body.children].filter((child) => !before.has(child));
    const elements = roots.flatMap((root) => [...root.querySelectorAll("*")]);
    const size = [roots.length, elements.length, ...roots.map((root) => root.textContent)].join();
    const html = withoutIds(roots.map((root) => root.outerHTML).join(""), elements);
    await unmount();
    return { html, size, requests: takeRequests() };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { html: "", size: "", error: message || "Error", requests: takeRequests() };
  }
}

/** Two renders differ in their generated ids, which recording deals with. */
function withoutIds(html: string, elements: readonly Element[]): string {
  return elements
    .reduce((text, { id }) => (id ? text.replaceAll(id, "") : text), html)
    .replace(/ (?:aria-(?:controls|labelledby|describedby|owns)|for|name)="[^"]*"/g, "");
}
