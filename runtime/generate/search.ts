/** What came of rendering a Setup. One that neither throws nor shows has rendered nothing. */
export interface Attempt {
  shows: boolean;
  error?: string;
  /** Whether the parents throw even without the component. */
  parentsFail?: boolean;
}

interface Searcher {
  /** The names of the parents on offer, in the order in which they nest. */
  names: readonly string[];
  /** Which of them is the root of the component's family, if one is. */
  root?: number;
  /** Renders the component inside these parents. */
  attempt(parents: number[]): Promise<Attempt>;
}

/** How many attempts one candidate may take. */
const MAX_ATTEMPTS = 60;

/**
 * Finds the parents that a component needs. It adds one at a time, and keeps one that leads to a
 * new error, because the old error was then a missing context that this parent gives.
 */
export async function searchParents(searcher: Searcher): Promise<[number[], Attempt]> {
  const { root } = searcher;
  const first = await searchFrom([], searcher);
  if (first[1].shows || root === undefined || first[0].includes(root)) return first;
  // The root may change nothing by itself, and still be needed by the parent that does.
  const second = await searchFrom([root], searcher);
  return second[1].shows ? second : first;
}

async function searchFrom(
  parents: number[],
  { names, attempt }: Searcher,
): Promise<[number[], Attempt]> {
  let current = await attempt(parents);
  let left = MAX_ATTEMPTS;
  const seen = new Set([current.error]);

  for (let advanced = true; advanced && !current.shows;) {
    advanced = false;
    for (const next of likeliestFirst(names, current.error)) {
      if (parents.includes(next) || left-- <= 0) continue;
      const tried = [...parents, next].sort((a, b) => a - b);
      const result = await attempt(tried);
      // A parent that fails by itself may lack a parent of its own, but is worth that only if asked for.
      const isDetour =
        result.parentsFail && !current.parentsFail && !mentions(current.error, names[next]!);
      if (!result.shows && (seen.has(result.error) || isDetour)) continue;
      seen.add(result.error);
      [parents, current, advanced] = [tried, result, true];
      break;
    }
  }
  if (!current.shows) return [parents, current];

  // A parent may have changed the error without being needed.
  for (const spare of parents.length > 1 ? parents : []) {
    const fewer = parents.filter((parent) => parent !== spare);
    const result = await attempt(fewer);
    if (result.shows) [parents, current] = [fewer, result];
  }
  return [parents, current];
}

/** An error often names the parent that is missing. */
function likeliestFirst(names: readonly string[], error: string | undefined): number[] {
  const rank = (index: number): number => Number(mentions(error, names[index]!));
  return [...names.keys()].sort((a, b) => rank(b) - rank(a));
}

function mentions(error: string | undefined, name: string): boolean {
  return error?.split(/(?:Root)?\W+/).includes(name) ?? false;
}
