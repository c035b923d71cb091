// A dependency runs its top-level code once in a warm worker. What that code does to the worker must
// therefore last, or be done again, for the files that come later.
import { expect, vi } from "vitest";
import { patch } from "../patch.ts";
import { interceptDependencies } from "../vitest-internals.ts";
import { observeCalls } from "./callers.ts";
import { importBetween } from "./evaluation.ts";
import type { Baseline } from "./properties.ts";

type Serializer = Parameters<typeof expect.addSnapshotSerializer>[0];

/** With `globals: true`, libraries such as Testing Library call these as they load. */
const HOOKS = ["beforeAll", "beforeEach", "afterEach", "afterAll"];

/** These change no global as they load, and to look for changes takes some milliseconds. */
const HARMLESS = /\/(?:vitest\/dist\/index|vitest-facts\/dist\/runtime\/(?:index|generated))\.js$/;

export interface Dependencies {
  /** Starts to watch imports. What a dependency changes as it loads joins the baseline. */
  watch(baseline: Baseline): void;
  endFile(): void;
}

/** @param spoil Is told when a dependency has loaded in a way that may suit this file alone. */
export function trackDependencies(spoil: (deed: string) => void): Dependencies {
  /** For each dependency, the functions that add its hooks again. */
  const hooksOf = new Map<string, (() => void)[]>();
  /** The dependency whose top-level code is running. */
  let evaluating: string | undefined;
  /** The dependencies that this file has imported. */
  let imported = new Set<string>();

  for (const name of HOOKS) {
    const add = Reflect.get(globalThis, name) as (...args: unknown[]) => void;
    observeCalls(globalThis, name, ({ args }) => {
      if (evaluating) hooksOf.get(evaluating)!.push(() => add(...args));
    });
  }

  observeCalls(customElements, "define", () => {
    if (!evaluating) spoil("defined a custom element");
  });

  // Vitest has no way to remove a serializer, so the project's stop matching after their file.
  const { addSnapshotSerializer } = expect;
  patch(expect, "addSnapshotSerializer", (plugin: Serializer) => {
    const file = !evaluating && imported;
    const test = (value: unknown): boolean => (!file || file === imported) && plugin.test(value);
    const limited: unknown = Object.create(plugin, { test: { value: test } });
    Reflect.apply(addSnapshotSerializer, expect, [limited]);
  });

  async function evaluate(url: string, baseline: Baseline): Promise<void> {
    let keepChanges: () => string | undefined;
    const before = (): void => {
      if (vi.isFakeTimers()) spoil("loaded a dependency while timers were fake");
      keepChanges = baseline.extend();
      evaluating = url;
    };
    const after = (): void => {
      evaluating = undefined;
      const mixed = keepChanges();
      if (mixed) spoil(`patched \`${mixed}\` before a dependency patched it too`);
    };
    hooksOf.set(url, []);
    // Vitest imports it next, and reports any error.
    await importBetween(url, before, after).catch(() => (evaluating = undefined));
  }

  return {
    watch(baseline) {
      interceptDependencies(async (url, load) => {
        if (!imported.has(url) && !HARMLESS.test(url)) {
          imported.add(url);
          if (hooksOf.has(url)) for (const add of hooksOf.get(url)!) add();
          else await evaluate(url, baseline);
        }
        return load().catch((error: unknown) => {
          // Node would give each later file the same error, without trying again.
          spoil("imported a dependency that failed to load");
          throw error;
        });
      });
    },
    endFile() {
      imported = new Set();
    },
  };
}
