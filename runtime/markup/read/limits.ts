const MAX_DEPTH = 512;
const MAX_NODES = 1_000_000;

/** Returns a function to call for each node of one tree, with its depth counted from 1. */
export function limitSize(): (depth: number) => void {
  let nodes = 0;
  return (depth) => {
    checkDepth(depth);
    checkCount(++nodes);
  };
}

export function checkCount(nodes: number): void {
  if (nodes > MAX_NODES) {
    throw new RangeError(
      "The markup has more than 1,000,000 nodes, which is the limit. Compare a part of it.",
    );
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(
      `The markup is nested more than ${MAX_DEPTH} levels deep, which is the limit. Compare a part of it.`,
    );
  }
}
