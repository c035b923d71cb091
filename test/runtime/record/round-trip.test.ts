import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { FRAMEWORKS } from "../../../compiler/framework.ts";
import { capture, shapes, text, type Shape } from "../../support/random-dom.ts";
import { differences, factWith, update } from "../../support/recording.ts";

// For a longer search: SEED=7 RUNS=2000 npx vitest run round-trip
const RUNS = { seed: Number(process.env.SEED ?? 6), numRuns: Number(process.env.RUNS ?? 100) };

const prettier = (source: string): Promise<string> => format(source, { parser: "babel-ts" });

test("what is recorded holds, also after Prettier", { timeout: 600_000 }, async () => {
  const settings = fc.record({
    framework: fc.constantFrom(...FRAMEWORKS),
    filename: fc.constantFrom("a.test.tsx", "a.test.jsx"),
  });
  await fc.assert(
    fc.asyncProperty(shapes(["my-tag"]), settings, async (list, options) => {
      const actual = capture(list);
      const recorded = await update(factWith(), actual, options);
      expect(await differences(recorded, actual, options), recorded).toEqual([]);
      const formatted = await prettier(recorded);
      expect(await differences(formatted, actual, options), formatted).toEqual([]);
    }),
    RUNS,
  );
});

/** Changes one place in a tree, which `path` picks. */
function mutate(list: Shape[], path: number[], kind: number, other: Shape[]): Shape[] {
  const [step = 0, ...rest] = path;
  const index = step % (list.length + 1);
  const shape = list[index];
  if (typeof shape === "object" && rest.length > 0) {
    return list.with(index, { ...shape, children: mutate(shape.children, rest, kind, other) });
  }
  const donor = other.find((each) => typeof each === "object") ?? {
    tag: "div",
    attributes: [],
    children: [],
  };
  if (shape === undefined || kind === 0) return list.toSpliced(index, 0, ...other);
  if (kind === 1) return list.toSpliced(index, 1);
  if (kind === 2) return list.with(index, { ...donor, children: [shape] });
  if (kind === 3) return list.toReversed();
  if (typeof shape === "string") return list.with(index, `${shape}more`);
  if (kind === 4) return list.toSpliced(index, 1, ...shape.children);
  return list.with(index, {
    ...shape,
    ...(kind === 5 ? { tag: donor.tag } : { attributes: donor.attributes }),
  });
}

const mutations = fc.array(
  fc.tuple(fc.array(fc.nat(4), { maxLength: 3 }), fc.nat(6), fc.oneof(shapes(), fc.tuple(text))),
  { minLength: 1, maxLength: 3 },
);

test(
  "what is updated holds, keeps its comments and its format, and is not updated again",
  { timeout: 600_000 },
  async () => {
    await fc.assert(
      fc.asyncProperty(shapes(), mutations, fc.nat(), async (list, changes, place) => {
        const recorded = await prettier(await update(factWith(), capture(list)));
        const ends = [...recorded.matchAll(/^ {4,}<\/?\w+>$/gm)];
        const end = recorded.includes("html={") ? undefined : ends[place % ends.length];
        const source = end
          ? recorded.slice(0, end.index) + "{/* note */}\n" + recorded.slice(end.index)
          : recorded;

        const actual = capture(changes.reduce((tree, change) => mutate(tree, ...change), list));
        const updated = await update(source, actual).catch((error: Error) => {
          // An `html` string cannot say every tree.
          fc.pre(!error.message.includes("An HTML parser would not read"));
          throw error;
        });
        expect(await differences(updated, actual), source + updated).toEqual([]);
        expect(await differences(await prettier(updated), actual), updated).toEqual([]);
        if (source === (await prettier(source))) expect(updated).toBe(await prettier(updated));
        expect(updated.split("{/* note */}").length).toBe(end ? 2 : 1);
        expect(await update(updated, actual)).toBe(updated);
      }),
      RUNS,
    );
  },
);

const DIRECTIVES = fc.constantFrom(
  "diff:partial",
  "diff:unordered",
  "diff:ignore",
  "diff:ignoreChildren",
  "diff:ignoreCase",
  'diff:whitespace="preserve"',
  'diff:whitespace="RemoveWhitespaceNodes"',
  "title:ignore",
  '{...{ lang: "en" }}',
);

test(
  "an update holds among directives, and keeps tabs and CRLF",
  { timeout: 600_000 },
  async () => {
    const additions = fc.array(fc.tuple(fc.nat(), DIRECTIVES), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(shapes(), mutations, additions, async (list, changes, added) => {
        let source = await update(factWith(), capture(list));
        fc.pre(!source.includes("html={"));
        for (const [place, directive] of added) {
          const tags = [...source.matchAll(/(?<=^ +<[a-z]+)(?=[\s>])/gm)];
          const at = tags[place % tags.length]?.index;
          if (at) source = `${source.slice(0, at)} ${directive}${source.slice(at)}`;
        }
        source = await format(source, { parser: "babel-ts", useTabs: true, endOfLine: "crlf" });

        const actual = capture(changes.reduce((tree, change) => mutate(tree, ...change), list));
        const updated = await update(source, actual);
        expect(await differences(updated, actual), source + updated).toEqual([]);
        expect(updated).not.toMatch(/(?<!\r)\n|\r(?!\n)|^\t* /m);
      }),
      RUNS,
    );
  },
);
