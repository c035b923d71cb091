import { vi } from "vitest";
import { dependOnProperty, patch, patchAccessor, undoAll } from "../patch.ts";

/**
 * Replaces methods, getters and setters, except those that the project has mocked. A getter keeps
 * the setter that is there. Returns a function that undoes it.
 */
export function override<T extends object>(owner: T, members: object & ThisType<T>): () => void {
  const undos = Object.keys(members).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(members, key)!;
    const current = descriptorOf(owner, key);
    if (vi.isMockFunction(current.value ?? current.get)) {
      dependOnProperty(owner, key);
      return [];
    }
    if (value) return patch(owner, key, value);
    return patchAccessor(owner, key, { get: get ?? current.get, set: set ?? current.set });
  });
  return undoAll(undos);
}

/** A property as an object has or inherits it. It is empty if there is none. */
export function descriptorOf(owner: object, key: string): PropertyDescriptor {
  for (let at: object | null = owner; at; at = Object.getPrototypeOf(at) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(at, key);
    if (descriptor) return descriptor;
  }
  return {};
}
