// Every change to a global or a prototype goes through these functions, so that it can be undone.

/** The patches that could not be undone. Each tries again, and tells whether it has succeeded. */
const covered = new Set<() => boolean>();

/** Remembers something as it is, and returns a function that tells whether it is still so. */
type Dependency = () => () => boolean;

/** Those of the patches that `watchPatches` is making. */
let dependencies: Dependency[] | undefined;

/**
 * Defines a property for a while. The returned function puts back what was there, unless someone
 * else has replaced the property since: theirs is then left for them to restore.
 */
export function patch(owner: object, key: PropertyKey, value: unknown): () => void {
  const restore = saveProperty(owner, key);
  const enumerable = Object.prototype.propertyIsEnumerable.call(owner, key);
  Object.defineProperty(owner, key, { value, enumerable, configurable: true, writable: true });
  const tryRestore = (): boolean => {
    if (Reflect.get(owner, key) !== value) return false;
    restore();
    return true;
  };
  return () => {
    // Only a function is sure to be ours when it turns up again.
    if (!tryRestore() && typeof value === "function") covered.add(tryRestore);
  };
}

/**
 * Whoever replaced a patch puts it back when they restore what they found, as Vitest does with
 * `restoreMocks` and `unstubGlobals`. This undoes the patches that have come back in that way.
 */
export function undoUncoveredPatches(): void {
  for (const tryRestore of covered) if (tryRestore()) covered.delete(tryRestore);
}

/** Like `patch`, for a getter or a setter. */
export function patchAccessor(
  owner: object,
  key: string,
  accessor: PropertyDescriptor,
): () => void {
  const restore = saveProperty(owner, key);
  Object.defineProperty(owner, key, { ...accessor, configurable: true });
  return restore;
}

/** Returns a function that puts a property back as it is now, whatever happens to it. */
export function saveProperty(owner: object, key: PropertyKey): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  dependOnProperty(owner, key);
  return () => {
    if (descriptor) Object.defineProperty(owner, key, descriptor);
    else Reflect.deleteProperty(owner, key);
  };
}

/** Joins functions that undo something into one, which calls them last to first. */
export function undoAll(undos: readonly (() => void)[]): () => void {
  return () => undos.toReversed().forEach((undo) => undo());
}

export interface Patches {
  undo(): void;
  /** Whether undoing them and making them again would change nothing. */
  isFresh(): boolean;
}

/** Makes patches, and notes their properties and all else that they `dependOn`. */
export function watchPatches(apply: () => () => void): Patches {
  const watched = (dependencies = [] as Dependency[]);
  try {
    const undo = apply();
    const checks = watched.map((remember) => remember());
    return { undo, isFresh: () => checks.every((isUnchanged) => isUnchanged()) };
  } finally {
    dependencies = undefined;
  }
}

/** Says that the patch being made is fresh only while `read` gives the same, such as an empty state. */
export function dependOn(read: () => unknown): void {
  dependencies?.push(() => {
    const value = read();
    return () => read() === value;
  });
}

/** Like `dependOn`, for a property that a patch replaces or has chosen to leave alone. */
export function dependOnProperty(owner: object, key: PropertyKey): void {
  dependencies?.push(() => {
    const then = Object.getOwnPropertyDescriptor(owner, key);
    return () => {
      const now = Object.getOwnPropertyDescriptor(owner, key);
      return now?.value === then?.value && now?.get === then?.get && now?.set === then?.set;
    };
  });
}

/** Adds an event listener. Returns a function that removes it. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  capture = false,
): () => void {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}
