import { patch } from "../patch.ts";
import { isVitestsOwn, matcherRegistries } from "./module-runner.ts";

/** A property's descriptor. That of a global with a setter also has the value that it gives. */
interface Property extends PropertyDescriptor {
  current?: unknown;
  /** Whether the getter makes a new object for each read, so that nothing was assigned. */
  isComputed?: boolean;
}

interface Change {
  owner: object;
  key: PropertyKey;
  now: Property | undefined;
}

/** The properties that every file starts with. */
export interface Baseline {
  /**
   * Returns a function that makes the changes since now a part of the baseline. That gives the name
   * of a property which had been changed before as well.
   */
  extend(): () => string | undefined;
  /** Undoes every other change. It gives the name of a property that cannot be put back. */
  restore(): string | undefined;
}

const SINGLETONS =
  "console crypto history location navigator performance screen CSS Intl JSON Math";
const NODE_MODULES = ["child_process", "fs", "fs/promises", "http", "https", "os", "path"];

export function takeBaseline(): Baseline {
  const owners = sharedObjects();
  keepPropertiesConfigurable(owners);
  const baseline = new Map(
    [...owners].map((owner) => [
      owner,
      new Map(keysOf(owner).map((key) => [key, read(owner, key)])),
    ]),
  );

  function changes(): Change[] {
    const found: Change[] = [];
    for (const [owner, saved] of baseline) {
      let kept = 0;
      for (const key of keysOf(owner)) {
        const before = saved.get(key);
        const now = read(owner, key);
        if (before) kept++;
        if (!isSame(before, now)) found.push({ owner, key, now });
      }
      if (kept === saved.size) continue;
      for (const key of saved.keys()) {
        if (!Object.hasOwn(owner, key)) found.push({ owner, key, now: undefined });
      }
    }
    return found;
  }

  return {
    extend() {
      const earlier = changes();
      return () => {
        let mixed: string | undefined;
        for (const { owner, key, now } of changes()) {
          const old = earlier.find((each) => each.owner === owner && each.key === key);
          if (old && isSame(old.now, now)) continue;
          if (old) mixed = String(key);
          if (now) baseline.get(owner)!.set(key, now);
          else baseline.get(owner)!.delete(key);
        }
        return mixed;
      };
    },
    restore() {
      const stuck = changes().filter(
        ({ owner, key }) => !write(owner, key, baseline.get(owner)!.get(key)),
      );
      process.getBuiltinModule("node:module").syncBuiltinESMExports();
      return stuck[0] && String(stuck[0].key);
    },
  };
}

/** The objects that tests are known to patch: the globals, their classes, and some of Node's modules. */
function sharedObjects(): Set<object> {
  const get = (name: string): unknown => Reflect.get(globalThis, name);
  const classes = Object.getOwnPropertyNames(globalThis)
    .filter((name) => /^[A-Z]/.test(name))
    .map(get)
    .filter((value) => typeof value === "function");
  const page = [document, document.documentElement, document.head, document.body];
  const { settings } = Object(get("happyDOM")) as { settings?: { device: object } };
  const owners = new Set<object>([globalThis, process, process.env]);
  for (const start of [
    ...page,
    ...SINGLETONS.split(" ").map(get),
    settings,
    settings?.device,
    ...classes.flatMap((each): unknown[] => [each, each.prototype]),
    ...NODE_MODULES.map((name) => process.getBuiltinModule(name)),
    ...matcherRegistries(),
  ]) {
    for (let at = start; Object(at) === at; at = Object.getPrototypeOf(at))
      owners.add(at as object);
  }
  return owners;
}

/** `Object.defineProperty(window, "matchMedia", { value })` would otherwise be there for good. */
function keepPropertiesConfigurable(owners: Set<object>): void {
  const { defineProperty } = Object;
  patch(Object, "defineProperty", (owner: object, key: PropertyKey, given: PropertyDescriptor) => {
    const isNew = owners.has(owner) && !Object.hasOwn(owner, key);
    return defineProperty(owner, key, isNew ? { ...given, configurable: true } : given);
  });
}

/** On an instance, symbols and underscores mark the state that a DOM or a library keeps there. */
function keysOf(owner: object): PropertyKey[] {
  const keys = Reflect.ownKeys(owner);
  if (owner === globalThis || owner === process.env)
    return keys.filter((key) => !isVitestsOwn(key));
  if (typeof owner === "function" || Object.hasOwn(owner, "constructor")) return keys;
  return keys.filter((key) => typeof key === "string" && !key.startsWith("_"));
}

/** A DOM's globals are accessors, which keep an assigned value out of sight. */
function read(owner: object, key: PropertyKey): Property {
  const descriptor: Property = Object.getOwnPropertyDescriptor(owner, key)!;
  if (owner !== globalThis || !descriptor.set) return descriptor;
  try {
    const current: unknown = Reflect.get(owner, key);
    const isComputed = !Object.is(current, Reflect.get(owner, key));
    // Node's lazy globals replace their accessor when they are read.
    return { ...Object.getOwnPropertyDescriptor(owner, key), current, isComputed };
  } catch {
    return descriptor;
  }
}

function write(owner: object, key: PropertyKey, saved: Property | undefined): boolean {
  if (!saved) return Reflect.deleteProperty(owner, key);
  if (!Reflect.defineProperty(owner, key, saved)) return false;
  return isSame(saved, read(owner, key)) || Reflect.set(owner, key, saved.current);
}

function isSame(a: Property | undefined, b: Property | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    Object.is(a.value, b.value) &&
    a.get === b.get &&
    a.set === b.set &&
    a.writable === b.writable &&
    a.configurable === b.configurable &&
    (!b.set || b.isComputed || Object.is(a.current, b.current))
  );
}
