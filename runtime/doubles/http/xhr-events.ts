export const PROGRESS_EVENTS = [
  "loadstart",
  "progress",
  "abort",
  "error",
  "load",
  "timeout",
  "loadend",
] as const;

/** A class of event targets with an `on…` property for each of `types`. */
export function eventTargetWith(types: readonly string[]): typeof EventTarget {
  class Target extends EventTarget {}
  for (const type of types) {
    const handlers = new WeakMap<EventTarget, unknown>();
    Object.defineProperty(Target.prototype, `on${type}`, {
      configurable: true,
      enumerable: true,
      get(this: EventTarget) {
        return handlers.get(this) ?? null;
      },
      set(this: EventTarget, handler: unknown) {
        // A handler keeps the place among the listeners that its first assignment gave it.
        if (!handlers.has(this)) {
          this.addEventListener(type, (event) => {
            const current = handlers.get(this);
            if (typeof current === "function") current.call(this, event);
          });
        }
        handlers.set(this, typeof handler === "function" ? handler : null);
      },
    });
  }
  return Target;
}

export function fireProgress(target: EventTarget, type: string, loaded = 0, total = 0): void {
  fire(target, new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }));
}

/** happy-dom lets a listener's error out of `dispatchEvent`, where it would stop the request. */
export function fire(target: EventTarget, event: Event): void {
  try {
    target.dispatchEvent(event);
  } catch (error) {
    void Promise.reject(error);
  }
}
