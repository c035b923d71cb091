import { expect, test } from "vitest";
import facts, { facts as named } from "../../vite-plugin/index.ts";

test("takes every documented option, as a named and a default export", () => {
  expect(named).toBe(facts);
  const plugins = facts({
    include: ["**/*.facts.tsx", /x/],
    exclude: "old/**",
    framework: "vue",
    timeout: 0,
    testIdAttribute: "data-qa",
    ignore: { attributes: [/^data-v-/], classes: undefined },
    generatedIds: [/^id-\d+$/],
  });
  expect(plugins.map(({ name }) => name)).toContain("vitest-facts:transform");
});

test.each([
  [{ timout: 5 }, "There is no option `timout`. Did you mean `timeout`?"],
  [{ constructor: 5 }, "It takes include, exclude, framework"],
  [{ ignore: { class: [] } }, "Did you mean `ignore.classes`?"],
  [{ ignore: { classes: "a" } }, "`ignore.classes` must be an array"],
  [{ ignore: ["a"] }, "`ignore` must be an object"],
  [{ framework: "svelte" }, "one of react, preact, solid, vue, but is 'svelte'"],
  [{ timeout: "5" }, "`timeout` must be a number"],
  [{ timeout: -1, include: 1 }, /`timeout`.*\n`include`/],
  [{ testIdAttribute: "a b" }, "the name of an attribute"],
  [{ generatedIds: ["a"] }, "an array of RegExps"],
  [null, "must be an object, but are null"],
])("refuses %j", (options, message) => {
  expect(() => facts(options as never)).toThrow(message);
});
