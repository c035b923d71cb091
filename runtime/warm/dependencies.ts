// A dependency runs its top-level code once in a warm worker. What that code does to the worker must
// therefore last, or be done again, for the files that come later.
import { expect, vi } from "vitest";
import { patch } from "../patch.ts";
import { observeCalls } from "./callers.ts";
import { interceptDependencies, isProjectModule } from "./module-runner.ts";
import type { Baseline } from "./properties.ts";

const HOOKS = ["beforeAll", "beforeEach", "afterEach", "afterAll"];

/** With `globals: true`, libraries such as Testing Library add a hook as they load. */
interface Hook {
  caller: string;
  add(): void;
}

export interface Dependencies {
  /** Starts to watch imports. What a dependency changes as it loads joins the baseline. */
  watch(baseline: Baseline): void;
  endFile(): void;
}

/** @param spoil Is told when a dependency may have loaded in a way that suits this file alone. */
export function trackDependencies(spoil: (deed: string) => void): Dependencies {
  const loaded = new Map<string, Hook[]>();
  const loading = new Set<Hook[]>();
  let imported = new Set<string>();

  for (const name of HOOKS) {
    const add = Reflect.get(globalThis, name) as (...args: unknown[]) => void;
    observeCalls(globalThis, name, ({ caller, args }) => {
      for (const hooks of loading) hooks.push({ caller, add: () => add(...args) });
    });
  }

  // Vitest has no way to remove a serializer, so the project's stop matching after their file.
  const { addSnapshotSerializer } = expect;
  patch(expect, "addSnapshotSerializer", (plugin: Parameters<typeof addSnapshotSerializer>[0]) => {
    const file = loading.size === 0 && imported;
    const test = (value: unknown): boolean => (!file || file === imported) && plugin.test(value);
    Reflect.apply(addSnapshotSerializer, expect, [
      Object.create(plugin, { test: { value: test } }),
    ]);
  });

  async function loadFirst<T>(id: string, load: () => Promise<T>): Promise<T> {
    if (vi.isFakeTimers()) spoil("loaded a dependency while timers were fake");
    const hooks: Hook[] = [];
    loaded.set(id, hooks);
    loading.add(hooks);
    try {
      return await load();
    } catch (error) {
      // Node would give each later file the same error, without trying again.
      spoil("imported a dependency that failed to load");
      throw error;
    } finally {
      loading.delete(hooks);
    }
  }

  return {
    watch(baseline) {
      interceptDependencies((id, load) => {
        if (imported.has(id) || process.getBuiltinModule(id)) return load();
        imported.add(id);
        const hooks = loaded.get(id);
        if (!hooks) return baseline.extend(() => loadFirst(id, load));
        for (const { caller, add } of hooks) if (!isProjectModule(caller)) add();
        return load();
      });
    },
    endFile() {
      imported = new Set();
    },
  };
}
