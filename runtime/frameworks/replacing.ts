let replacing: unknown;

/** Calls the function of a stub. Meanwhile it may render the real component without looping. */
export function renderInPlaceOf<T>(real: unknown, render: () => T): T {
  const outer = replacing;
  replacing = real;
  try {
    return render();
  } finally {
    replacing = outer;
  }
}

export function isBeingReplaced(component: unknown): boolean {
  return component === replacing;
}
