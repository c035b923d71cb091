type Data = Record<PropertyKey, unknown>;

/** Copies made here. They are passed on as they are, so unchanged parts keep their identity. */
const copies = new WeakSet<object>();

const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((key) =>
  key.startsWith("set"),
);

/** Copies and freezes plain objects, arrays, Sets, Maps and Dates. Anything else is kept as it is. */
export function frozenCopy(value: unknown, seen = new Map<object, object>()): unknown {
  if (typeof value !== "object" || value === null || copies.has(value)) return value;
  const known = seen.get(value);
  if (known) return known;
  if (!isPlain(value)) return frozenBuiltIn(value, seen);
  const copy = shallowCopy(value);
  seen.set(value, copy);
  for (const key of Object.keys(copy)) define(copy, key, frozenCopy(copy[key], seen));
  return seal(copy);
}

/** The members of a Set and the keys of a Map are found by identity, so they are not copied. */
function frozenBuiltIn(value: object, seen: Map<object, object>): object {
  // The name tells a subclass from the real thing. Fake timers have a Date of their own.
  const { name } = Object(value.constructor) as { name?: string };
  if (value instanceof Set && name === "Set")
    return lock(new Set(value), ["add", "delete", "clear"]);
  if (value instanceof Date && /^(Clock)?Date$/.test(name!))
    return lock(new Date(value), DATE_SETTERS);
  if (!(value instanceof Map && name === "Map")) return value;
  const copy = new Map();
  seen.set(value, copy);
  for (const [key, entry] of value) copy.set(key, frozenCopy(entry, seen));
  return lock(copy, ["set", "delete", "clear"]);
}

/** `Object.freeze()` does not stop the methods that change a Set, a Map or a Date. */
function lock(copy: object, mutators: readonly string[]): object {
  for (const method of mutators) {
    Object.defineProperty(copy, method, {
      value() {
        throw new TypeError(
          `The value of a state() is frozen, so ${method}() cannot change it. Set the state to a changed copy.`,
        );
      },
    });
  }
  return seal(copy);
}

/** `whole` with `next` at `path`. Only the objects on the path are copied, and none if it is there. */
export function withKey(whole: unknown, path: readonly PropertyKey[], next: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return next;
  if (typeof whole !== "object" || whole === null) {
    throw new TypeError(
      `Cannot set "${String(key)}" of a state that is ${String(whole)} there. Set its parent instead.`,
    );
  }
  const before = (whole as Data)[key];
  const child = withKey(before, rest, next);
  if (key in whole && Object.is(child, before)) return whole;
  const copy = shallowCopy(whole);
  define(copy, key, child);
  return isPlain(copy) ? seal(copy) : copy;
}

function isPlain(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  // A framework's elements look plain, but it writes to them and knows them by identity.
  if (
    "$$typeof" in value ||
    "__v_isVNode" in value ||
    (value.constructor === undefined && "props" in value)
  )
    return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}

function shallowCopy(value: object): Data {
  const copy = Array.isArray(value) ? [...(value as unknown[])] : { ...value };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object | null) as Data;
}

/** Not an assignment, which would treat a key named `__proto__` as the prototype. */
function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    configurable: true,
    writable: true,
  });
}

function seal(copy: object): object {
  copies.add(copy);
  return Object.freeze(copy);
}
