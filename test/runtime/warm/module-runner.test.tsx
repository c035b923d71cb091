// Each test names a private part of Vitest's worker, and fails when that part changes.
import { createRequire } from "node:module";
import { expect, test, TestRunner, vi } from "vitest";
import { interceptDependencies } from "../../../runtime/vitest-internals.ts";
import * as runner from "../../../runtime/warm/module-runner.ts";

test("`moduleExecutionInfo` tells the modules that Vite ran from the others", () => {
  const react = createRequire(import.meta.filename).resolve("react");
  expect([import.meta.filename, react].map(runner.isProjectModule)).toEqual([true, false]);
});

test("`runExternalModule` is given each dependency's file", async () => {
  const urls = [];
  interceptDependencies((url, load) => (urls.push(url), load()));
  await Promise.all([import("zod"), import("node:os"), import("../fact/greeting.ts")]);
  expect(urls).toEqual([expect.stringMatching(/^file:.*\/node_modules\/zod\//)]);
});

test("`resolveMocks` takes up the mocks that are waiting", async () => {
  const { pendingIds } = __vitest_mocker__.constructor;
  vi.doUnmock("zod");
  expect(pendingIds).toHaveLength(1);
  await runner.forgetModuleMocks();
  expect(__vitest_mocker__.constructor.pendingIds).toEqual([]);
});

test("matchers and equality testers are kept under known symbols", () => {
  const tester = () => undefined;
  expect.extend({ toBeNew: () => ({ pass: true }) });
  expect.addEqualityTesters([tester]);
  const isRegistry = (each) =>
    Object.hasOwn(each, "toBeNew") || Object.values(each).includes(tester);
  expect(runner.matcherRegistries().map(isRegistry)).toEqual(Array(6).fill(true));
});

test("the usual runner is Vitest's `TestRunner`", async () => {
  expect(await runner.usualRunner()).toBe(TestRunner);
});
