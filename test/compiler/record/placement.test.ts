import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CompileError } from "../../../compiler/compile-error.ts";
import { compile } from "../../../compiler/compile.ts";
import { decode, encode } from "../../../compiler/decode.ts";
import { record } from "../../../compiler/record/index.ts";
import { ROOT, type Change, type Child, type Edit } from "../../../runtime/shared/recording.ts";
import { text } from "../../support/random-dom.ts";
import { factWith } from "../../support/recording.ts";

const filename = "a.test.tsx";
const UNCHANGED: Edit = { at: ROOT, namespace: "html", attributes: [] };
const adding = (child: Child): Change => ({
  target: "new",
  edits: [{ ...UNCHANGED, children: [child] }],
});
const ADD = adding({ name: "p", namespace: "html", attributes: [], children: ["{"] });

/** Records into each fact of a file. Each must have one step. */
async function recordAll(source: string): Promise<string> {
  const requests = [...source.matchAll(/<(?:\w+\.)?(?:Fact|It)>/g)].map(({ index }) => ({
    fact: index,
    step: 1,
    change: ADD,
  }));
  const result = await record(source, requests, { filename });
  expect(result.refused).toEqual([]);
  return result.source;
}

describe("the tag and its import", () => {
  const FACT = "\n<Fact><Setup /></Fact>;";
  test.each([
    [
      "joins a sorted list",
      `import { Fact, Setup } from "vitest-facts";${FACT}`,
      "{ ExpectedOutput, Fact, Setup }",
      "ExpectedOutput",
    ],
    [
      "joins a list of lines",
      `import {\n\tClick,\n\tFact,\n\tSetup,\n} from "vitest-facts";${FACT}`,
      "\tClick,\n\tExpectedOutput,\n\tFact,",
      "ExpectedOutput",
    ],
    [
      "breaks a line that gets too long",
      `import { AdvanceTime, Click, Fact, Fill, Hover, Setup } from "vitest-facts";${FACT}`,
      "{\n  AdvanceTime,\n  Click,\n  ExpectedOutput,\n",
      "ExpectedOutput",
    ],
    [
      "uses an alias",
      `import { Fact as It, Setup, ExpectedOutput as Sees } from "vitest-facts";\n<It><Setup /></It>;`,
      "Setup, ExpectedOutput as Sees }",
      "Sees",
    ],
    [
      "uses a namespace",
      `import * as F from "vitest-facts";\n<F.Fact><F.Setup /></F.Fact>;`,
      `import * as F from "vitest-facts";\n<F`,
      "F.ExpectedOutput",
    ],
    ["uses the globals", `const a = 1;${FACT}`, /^const a = 1;\n</, "ExpectedOutput"],
    [
      "avoids the file's own name",
      `import { Fact, Setup } from "vitest-facts";\nconst ExpectedOutput = 1;${FACT}`,
      "{ ExpectedOutput as ExpectedOutput2, Fact",
      "ExpectedOutput2",
    ],
    [
      "adds an import in the file's style",
      `import { ExpectedOutput } from './mine'\nlet a\n;<Fact><Setup /></Fact>`,
      "import { ExpectedOutput as ExpectedOutput2 } from 'vitest-facts'\nimport",
      "ExpectedOutput2",
    ],
  ])("%s", async (_title, source, imports, tag) => {
    const result = await recordAll(source);
    expect(result).toMatch(imports);
    expect(result).toContain(`</${tag}>`);
  });

  test("is imported once for several facts", async () => {
    const source = `import { Fact, Setup } from "vitest-facts";${FACT}${FACT}`;
    expect((await recordAll(source)).match(/ExpectedOutput,/g)).toHaveLength(1);
  });
});

describe("the block", () => {
  test("follows the fact's indentation, quotes and line ends, and a last comment", async () => {
    const fact = (end: string): string =>
      `{${end}\t<Fact>${end}\t\t<Setup /> {/* 😀 */}${end}\t</Fact>;${end}}${end}`;
    const block = (end: string): string =>
      `{/* 😀 */}${end}\t\t<ExpectedOutput>${end}\t\t\t<p>{'{'}</p>${end}\t\t</ExpectedOutput>`;
    const head = "import 'a';\n";
    expect(await recordAll(head + fact("\r\n") + fact("\n"))).toBe(
      head + ["\r\n", "\n"].map((end) => fact(end).replace("{/* 😀 */}", block(end))).join(""),
    );
  });

  test("is refused where the file has no place for it", async () => {
    const source = factWith("<ExpectedOutput />");
    const fact = source.indexOf("<Fact>");
    const editing = (...edits: Change["edits"]): Change => ({ target: "children", edits });
    const requests = [
      { fact: fact + 1, step: 1, change: ADD },
      { fact, step: 2, change: ADD },
      { fact, step: 0, change: editing(UNCHANGED) },
      { fact, step: 1, change: editing(UNCHANGED, { ...UNCHANGED, at: 0, name: "p" }) },
      { fact, step: 1, change: editing({ ...UNCHANGED, name: "p" }) },
      { fact, step: 1, change: editing({ ...UNCHANGED, children: [{ parent: ROOT, index: 0 }] }) },
    ];
    const result = await record(source, requests, { filename });
    expect(result.source).toBe(source);
    expect(result.refused).toHaveLength(6);
  });

  test("never turns a name or a text into code", async () => {
    const name = fc.oneof(
      text,
      fc.constantFrom("p", "App", "a.b", "x-y", "a:b", "id:ref", "diff:typo", "__proto__", "key"),
    );
    const element = fc.record({
      name,
      attributes: fc.array(fc.tuple(name, text), { maxLength: 2 }),
      content: text,
      html: fc.option(fc.array(fc.record({ depth: fc.nat(2), html: text })), { nil: undefined }),
    });
    await fc.assert(
      fc.asyncProperty(element, async ({ name: tag, attributes, content, html }) => {
        const source = factWith();
        const change = adding({ name: tag, namespace: "html", attributes, children: [content] });
        const blocks = [{ fact: source.indexOf("<Fact>"), step: 1, change: { ...change, html } }];
        const result = await record(source, blocks, { filename }).catch((error) => error);
        if (result instanceof CompileError) return true;
        if (result.refused[0]) return result.source === source;
        const code = compile(result.source, { filename })!.code;
        // Without its strings, the compiled step is one call or one template.
        const skeleton = code
          .slice(code.indexOf('"ExpectedOutput"'))
          .replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\$]|\\.|\$(?!\{))*`/g, "");
        return !/word|App|\$\{|<|\*\//.test(skeleton.replace(/\w+:/g, ""));
      }),
      { seed: 6, numRuns: 400 },
    );
  });
});

test.each([
  ["UTF-8", Buffer.from("é😀")],
  ["UTF-8 with a mark", Buffer.from("\uFEFFé😀")],
  ["UTF-16LE", Buffer.from("\uFEFFé😀", "utf16le")],
  ["UTF-16BE", Buffer.from("\uFEFFé😀", "utf16le").swap16()],
])("%s is encoded as it was", (_name, bytes) => {
  expect(Buffer.from(encode(decode(bytes, filename)))).toEqual(bytes);
});
